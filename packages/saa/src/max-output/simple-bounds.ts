import type { Instance, Target } from "@skive/core";

/** Covers the rounding error of a long sum. */
export const ROUNDING_MARGIN = 1 + 1e-11;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

/** The most value that a unit of width can give. */
export function bestDensity(products: readonly Target[]): number {
  return Math.max(0, ...products.map(({ value, width }) => value / width));
}

/** The lesser of what the stock's width could give, and what its number of pieces could. */
export function simpleBound({ widths, products }: Instance, stock: Float64Array): number {
  const pieces = stock.reduce((sum, count) => sum + count, 0);
  let valuePerPiece = 0;
  for (const { width, maxPieces, value } of products) {
    let fewest = 0;
    let missing = width;
    for (let item = 0; item < widths.length && missing > 0; item++) {
      const count = Math.min(stock[item], Math.ceil(missing / widths[item]));
      fewest += count;
      missing -= count * widths[item];
    }
    if (missing <= 0 && fewest <= maxPieces) valuePerPiece = Math.max(valuePerPiece, value / fewest);
  }
  return Math.min(dot(widths, stock) * bestDensity(products), pieces * valuePerPiece) * ROUNDING_MARGIN;
}
