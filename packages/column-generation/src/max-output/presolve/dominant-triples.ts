import { type Instance, type Lot, longestRun, patternOf } from "@skive/core";
import { dot, mostPieces, mostTrim, takeFrom } from "@skive/core/internal";

/** Subset sums are kept as bits. A piece that misses more width than this is passed over, as too slow to test. */
const LARGEST_SUM = 2 ** 17;

/**
 * Units of three pieces and no trim that some plan of `units` units from this stock holds, if there is any such plan.
 *
 * This is Martello and Toth's dominance, for covering. Let a + b + c be the target exactly. If a is wider than all
 * the material that the plan can spare, it is in some unit. If every unit that it could be in holds b or c, say b, the
 * rest of that unit is at least as wide as c, and can change places with it. So a, b and c may as well be together.
 */
export function dominantTriples(instance: Instance, stock: Float64Array, units: number): Lot[] {
  const { widths, products } = instance;
  const [target] = products;
  // Under plant rules, the unit that gives up c might not accept what it gets.
  if (products.length !== 1 || mostTrim(target) < Infinity || mostPieces(target) < Infinity) return [];
  const material = dot(widths, stock);
  const spare = material - units * target.width;
  if (spare < 0 || material > Number.MAX_SAFE_INTEGER) return [];

  const lots: Lot[] = [];
  const left = stock.slice();
  // A unit with no trim leaves as much to spare as before, and fewer ways to complete the other pieces.
  for (let found = -1; found < lots.length; ) {
    found = lots.length;
    for (let item = 0; widths[item] > spare; item++) {
      const missing = target.width - widths[item];
      if (left[item] === 0 || missing + spare > LARGEST_SUM) continue;
      left[item]--;
      const pair = onlyPairMaking(missing, widths, left);
      const isDominant = pair && !canMakeWithout(pair, missing, spare, widths, left);
      left[item]++;
      if (!isDominant) continue;
      const pattern = patternOf([item, ...pair]);
      const repeat = longestRun(pattern, left);
      takeFrom(left, pattern, repeat);
      lots.push({ pattern, product: 0, repeat });
    }
  }
  return lots;
}

/** The two pieces that make exactly this width, unless another two do as well. */
function onlyPairMaking(width: number, widths: Float64Array, stock: Float64Array): number[] | undefined {
  let pair: number[] | undefined;
  for (let wide = 0, narrow = widths.length - 1; wide <= narrow; ) {
    const excess = widths[wide] + widths[narrow] - width;
    if (excess > 0 || stock[wide] === 0) wide++;
    else if (excess < 0 || stock[narrow] < (wide === narrow ? 2 : 1)) narrow--;
    else if (pair) return undefined;
    else pair = [wide++, narrow--];
  }
  return pair;
}

/** Whether pieces of the other items make `width`, or up to `spare` more. */
function canMakeWithout(
  barred: readonly number[],
  width: number,
  spare: number,
  widths: Float64Array,
  stock: Float64Array,
): boolean {
  const most = width + spare;
  const least = BigInt(width);
  let sums = 1n;
  for (let item = widths.length - 1; item >= 0 && widths[item] <= most; item--) {
    if (barred.includes(item)) continue;
    // Bundles of 1, 2, 4, … pieces can make up any count.
    let left = Math.min(stock[item], Math.floor(most / widths[item]));
    for (let bundle = 1; left > 0; left -= bundle, bundle *= 2) {
      bundle = Math.min(bundle, left);
      sums = BigInt.asUintN(most + 1, sums | (sums << BigInt(bundle * widths[item])));
      if (sums >> least > 0n) return true;
    }
  }
  return false;
}
