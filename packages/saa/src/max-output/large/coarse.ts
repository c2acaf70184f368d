import { isFeasible, type Lot, repairToMinimal } from "@skive/core";
import { finish } from "../heuristics/finish.js";
import { wholeProblem, withLots } from "../relaxation/subproblem.js";
import { firstPlan, generateColumns, solveWithOneDive } from "../stages.js";
import { Standing } from "../standing.js";
import type { Means, Work } from "../work.js";

// With too many widths for one linear programme, near widths are rounded to one.
const CLASSES = 300;

/** Rounds widths up and lifts each maxWidth, so that every plan is a plan still, and bounds that. */
export function* boundCoarsely(standing: Standing, means: Means): Work {
  const { instance } = standing;
  const widths = roundedToClasses(instance.widths);
  const products = instance.products.map((product) => ({ ...product, maxWidth: Infinity }));
  const coarse = new Standing(
    { ...instance, widths, products },
    { onBound: (bound) => standing.limit(bound) },
  );
  yield* firstPlan(coarse, means);
  yield* generateColumns(coarse, means);
}

/** Rounds widths down, plans that, and keeps the lots that are right in their true widths. */
export function* planCoarsely(standing: Standing, means: Means): Work {
  const { instance } = standing;
  const widths = roundedToClasses(instance.widths.toReversed()).reverse();
  const largestError = widths.reduce((most, width, item) => Math.max(most, instance.widths[item] - width), 0);
  const products = instance.products.map((product) => {
    const usualPieces = Math.min(product.maxPieces, Math.ceil(product.width / widths[widths.length >> 1]));
    return { ...product, maxWidth: product.maxWidth - usualPieces * largestError };
  });
  const coarse = new Standing({ ...instance, widths, products });
  yield* solveWithOneDive(coarse, means);

  const lots = coarse.originalPlan.flatMap((lot): Lot[] => {
    const target = instance.products[lot.product];
    const pattern = repairToMinimal(instance, lot.pattern, target);
    return isFeasible(instance, pattern, target) ? [{ ...lot, pattern }] : [];
  });
  yield* finish(standing, withLots(instance, wholeProblem(instance), lots), 0, means.random);
}

/** Each of the sorted widths as the first of its class. A class ends when it grows too wide or too numerous. */
function roundedToClasses(widths: Float64Array): Float64Array {
  const widest = Math.abs(widths[0] - widths[widths.length - 1]) / CLASSES;
  const most = (2 * widths.length) / CLASSES;
  let first = 0;
  return widths.map((width, item) => {
    if (Math.abs(widths[first] - width) > widest || item - first >= most) first = item;
    return widths[first];
  });
}
