import { type Instance, type Lot, longestRun, patternOf } from "@skive/core";
import { accepts, mostPieces, mostTrim } from "@skive/core/internal";

/** Takes from the instance's stock the units that some optimal plan is known to hold. */
export function takeDominantLots({ widths, stock, products }: Instance): Lot[] {
  const lots: Lot[] = [];
  const take = (product: number, ...pieces: number[]): void => {
    const pattern = patternOf(pieces);
    const repeat = longestRun(pattern, stock);
    if (repeat === 0) return;
    lots.push({ pattern, product, repeat });
    for (const item of pieces) stock[item] -= repeat;
  };

  // A piece that makes the dearest product alone can do no better in company.
  const dearest = Math.max(...products.map((product) => product.value));
  const widestUnit = Math.max(...products.map((product) => product.width + mostTrim(product)));
  for (const [item, width] of widths.entries()) {
    const product = products.findIndex((p) => p.value === dearest && accepts(p, width, 1));
    if (product >= 0) take(product, item);
    if (width > widestUnit) stock[item] = 0;
  }
  if (products.length !== 1 || mostTrim(products[0]) < Infinity) return lots;

  // Were the two pieces of an exact pair in different units, the rest of those units would make one too.
  const [target, pieces] = [products[0].width, mostPieces(products[0])];
  if (pieces === Infinity) {
    const itemOfWidth = new Map(
      [...widths.keys()].filter((item) => stock[item] > 0).map((item) => [widths[item], item]),
    );
    for (const [width, item] of itemOfWidth) {
      const partner = itemOfWidth.get(target - width);
      if (partner !== undefined) take(0, item, partner);
    }
  }

  // The widest piece needs a partner, and none is missed less than the narrowest.
  for (let wide = 0, narrow = widths.length - 1; pieces > 1 && wide <= narrow; ) {
    if (stock[wide] === 0) wide++;
    else if (stock[narrow] === 0) narrow--;
    else if (widths[wide] + widths[narrow] < target || (wide === narrow && stock[wide] === 1)) break;
    else take(0, wide, narrow);
  }
  return lots;
}
