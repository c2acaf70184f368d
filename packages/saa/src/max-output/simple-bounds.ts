import type { Instance, Target } from "@skive/core";

/** Covers the rounding error of a long sum. */
export const ROUNDING_MARGIN = 1 + 1e-11;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

/** The most value that a unit of width can give, when the first `free` of each piece's width is not counted. */
export function bestDensity(products: readonly Target[], free = 0): number {
  let best = 0;
  for (const { value, width, maxPieces } of products)
    best = Math.max(best, value / Math.max(0, free > 0 ? width - maxPieces * free : width));
  return best;
}

/**
 * Prices by width, at which no pattern costs less than its value. Where pieces are limited, each has as much
 * of its width free as gives the lowest bound, so that narrow pieces count for nothing.
 */
export function widthPrices({ widths, products }: Instance, stock: Float64Array): Float64Array {
  let best = { free: 0, bound: dot(widths, stock) * bestDensity(products) };
  const isLimited = products.every(({ maxPieces }) => maxPieces < Infinity);
  for (let item = 1, wider = 0, counted = 0; isLimited && item < widths.length; item++) {
    wider += stock[item - 1];
    counted += wider * (widths[item - 1] - widths[item]);
    const bound = counted * bestDensity(products, widths[item]);
    if (bound < best.bound) best = { free: widths[item], bound };
  }
  const density = bestDensity(products, best.free);
  return widths.map((width) => Math.max(0, width - best.free) * density);
}

/** The lesser of what the stock's width could give, and what its number of pieces could. */
export function simpleBound(instance: Instance, stock: Float64Array): number {
  const { widths, products } = instance;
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
  return Math.min(dot(widthPrices(instance, stock), stock), pieces * valuePerPiece) * ROUNDING_MARGIN;
}
