import {
  canMake,
  type Instance,
  type Lot,
  leastPassing,
  longestRun,
  type Pattern,
  patternOfCounts,
  repairToMinimal,
  type Target,
} from "@skive/core";
import { byMaterial, itemsFor, sortedBy, sumOf, takeFrom } from "@skive/core/internal";

/** The width that each pass may draw on, over what the products need. The first keeps to the cheapest items. */
const ALLOWANCES = [1.03, Infinity];

/** A rough plan for up to `wanted` units of each product. It needs no prices, so the longest list takes a moment. */
export function bestFitPlan(instance: Instance, wanted: readonly number[]): Lot[] {
  const { products } = instance;
  const [left, needs] = [instance.stock.slice(), [...wanted]];
  const lots: Lot[] = [];
  const widestFirst = sortedBy(products.keys(), (k) => -products[k].width);
  for (const members of byMaterial(widestFirst, (k) => products[k].material)) {
    for (const allowance of ALLOWANCES) {
      const width = allowance * sumOf(members, (k) => needs[k] * products[k].width);
      const open = cheapestItems(instance, left, products[members[0]], width);
      for (const product of members) {
        while (needs[product] > 0 && lots.length < instance.maxSetups) {
          const pattern = bestFit(instance, left, products[product], open);
          if (!pattern) break;
          const repeat = Math.min(needs[product], longestRun(pattern, left));
          lots.push({ pattern, product, repeat });
          needs[product] -= repeat;
          takeFrom(left, pattern, repeat);
          for (const item of pattern.items) if (left[item] === 0) open.splice(open.indexOf(item), 1);
        }
      }
    }
  }
  return lots;
}

/** Enough of the items in stock to give this much width, widest first. */
function cheapestItems(instance: Instance, left: Float64Array, target: Target, width: number): number[] {
  const { itemCosts, widths } = instance;
  const chosen: number[] = [];
  let total = 0;
  for (const item of sortedBy(itemsFor(instance, target), (item) => itemCosts[item] / widths[item])) {
    if (total < width && left[item] > 0) chosen.push(item);
    total += left[item] * widths[item];
  }
  return chosen.sort((a, b) => a - b);
}

/** The widest pieces that fall short of the target, and then the narrowest that completes it, if the rules allow. */
function bestFit(
  instance: Instance,
  left: Float64Array,
  target: Target,
  open: readonly number[],
): Pattern | undefined {
  const { widths } = instance;
  const pieces: [item: number, count: number][] = [];
  let missing = target.width;
  for (const [place, item] of open.entries()) {
    const count = Math.min(left[item], Math.ceil(missing / widths[item]) - 1);
    if (count > 0) pieces.push([item, count]);
    missing -= count * widths[item];
    if (count === left[item]) continue;
    const tooNarrow = leastPassing(place, open.length, (n) => widths[open[n]] < missing);
    const pattern = repairToMinimal(instance, patternOfCounts([...pieces, [open[tooNarrow - 1], 1]]), target);
    return canMake(instance, pattern, target) ? pattern : undefined;
  }
  return undefined;
}
