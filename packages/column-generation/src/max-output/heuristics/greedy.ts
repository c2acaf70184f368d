import { type Instance, type Lot, longestRun, patternTotal } from "@skive/core";
import type { Column } from "@skive/core/internal";
import type { Steps } from "../nodes/context.js";
import { closestPattern } from "./closest-pattern.js";
import { Shelf } from "./shelf.js";

const STEPS_PER_COLUMN = 300;
/** Products tried for one piece: in all, and once one has been found. */
const MOST_TRIES = 40;
const MOST_TRIES_TO_BETTER = 8;

/** Gives each widest piece its closest pattern, for as long as the stock allows. `lots` is a plan at every pause. */
export function* greedyLots(instance: Instance, stock: Float64Array, tolerance: number, lots: Lot[]): Steps {
  const shelf = new Shelf(instance.widths, stock);
  for (let turn = 1; shelf.items.length > 0; turn++) {
    const column = bestColumn(instance, shelf, tolerance);
    if (column) {
      const repeat = longestRun(column.pattern, shelf.stock);
      shelf.take(column.pattern, repeat);
      lots.push({ ...column, repeat });
    } else shelf.add(shelf.items[0], -shelf.stock[shelf.items[0]]);
    if (turn % 256 === 0) yield;
  }
}

/** The column with the shelf's widest piece that gives most for its width. Products must come best value for width first. */
export function bestColumn(
  { products, widths }: Instance,
  shelf: Shelf,
  tolerance: number,
): Column | undefined {
  let best: Column | undefined;
  let bestDensity = 0;
  let tries = 0;
  for (const [product, target] of products.entries()) {
    if (target.value / target.width <= bestDensity || tries >= (best ? MOST_TRIES_TO_BETTER : MOST_TRIES))
      break;
    tries++;
    const pattern = closestPattern(shelf, target, tolerance, STEPS_PER_COLUMN);
    if (!pattern) continue;
    const density = target.value / patternTotal(pattern, widths);
    if (density > bestDensity) [best, bestDensity] = [{ pattern, product }, density];
  }
  return best;
}
