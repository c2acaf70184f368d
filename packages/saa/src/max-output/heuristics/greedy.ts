import { type Cover, type Instance, type Lot, longestRun, patternTotal } from "@skive/core";
import type { Work } from "../work.js";
import { closestCover } from "./closest-cover.js";
import { Shelf } from "./shelf.js";

const STEPS_PER_COVER = 300;
/** Products tried for one piece: in all, and once one has been found. */
const MOST_TRIES = 40;
const MOST_TRIES_TO_BETTER = 8;

/** Again and again, gives the widest piece its closest cover and makes as many of that as the stock allows.
 * It adds to `lots`, which is a plan at every pause. */
export function* greedyLots(instance: Instance, stock: Float64Array, tolerance: number, lots: Lot[]): Work {
  const shelf = new Shelf(instance.widths, stock);
  for (let turn = 1; shelf.items.length > 0; turn++) {
    const cover = bestCover(instance, shelf, tolerance);
    if (cover) {
      const repeat = longestRun(cover.pattern, shelf.stock);
      shelf.take(cover.pattern, repeat);
      lots.push({ ...cover, repeat });
    } else shelf.add(shelf.items[0], -shelf.stock[shelf.items[0]]);
    if (turn % 256 === 0) yield;
  }
}

/** The cover of the shelf's widest piece that gives most for its width. Products must come best value for width first. */
export function bestCover(
  { products, widths }: Instance,
  shelf: Shelf,
  tolerance: number,
): Cover | undefined {
  let best: Cover | undefined;
  let bestDensity = 0;
  let tries = 0;
  for (const [product, target] of products.entries()) {
    if (target.value / target.width <= bestDensity || tries >= (best ? MOST_TRIES_TO_BETTER : MOST_TRIES))
      break;
    tries++;
    const pattern = closestCover(shelf, target, tolerance, STEPS_PER_COVER);
    if (!pattern) continue;
    const density = target.value / patternTotal(pattern, widths);
    if (density > bestDensity) [best, bestDensity] = [{ pattern, product }, density];
  }
  return best;
}
