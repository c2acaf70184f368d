import { isFeasible, type Lot, repairToMinimal } from "@skive/core";
import { mostPieces, mostTrim, withMostTrim } from "@skive/core/internal";
import { finish } from "../heuristics/finish.js";
import { Context, type Steps } from "../nodes/context.js";
import { rootNode, withLots } from "../nodes/tree-node.js";
import { firstPlan, solveRoot, solveWithOneDive } from "../tree/stages.js";

// With too many widths for one linear programme, near widths are rounded to one.
const CLASSES = 300;

/** Rounds widths up and allows any trim, so that every plan is a plan still, and bounds that. */
export function* boundCoarsely(context: Context): Steps {
  const { instance, resources } = context;
  const widths = roundedToClasses(instance.widths);
  const products = instance.products.map((product) => withMostTrim(product, Infinity));
  const onBound = (bound: number): void => context.incumbent.tightenOverBetter(bound);
  const coarse = new Context({ ...instance, widths, products }, resources, { onBound });
  yield* firstPlan(coarse);
  yield* solveRoot(coarse);
}

/** Rounds widths down, plans that, and keeps the lots that are right in their true widths. */
export function* planCoarsely(context: Context): Steps {
  const { instance, resources } = context;
  const widths = roundedToClasses(instance.widths.toReversed()).reverse();
  const largestError = widths.reduce((most, width, item) => Math.max(most, instance.widths[item] - width), 0);
  const products = instance.products.map((product) => {
    const usualPieces = Math.min(mostPieces(product), Math.ceil(product.width / widths[widths.length >> 1]));
    return withMostTrim(product, mostTrim(product) - usualPieces * largestError);
  });
  const coarse = new Context({ ...instance, widths, products }, resources);
  yield* solveWithOneDive(coarse);

  const lots = coarse.originalPlan.flatMap((lot): Lot[] => {
    const target = instance.products[lot.product];
    const pattern = repairToMinimal(instance, lot.pattern, target);
    return isFeasible(instance, pattern, target) ? [{ ...lot, pattern }] : [];
  });
  yield* finish(context, withLots(instance, rootNode(instance), lots), 0);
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
