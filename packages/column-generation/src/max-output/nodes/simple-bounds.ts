import type { Instance, Target } from "@skive/core";
import { dot, mostPieces } from "@skive/core/internal";

/** Covers the rounding error of a long sum. */
export const ROUNDING_MARGIN = 1 + 1e-11;

/** The most value that a unit of width can give, when the first `free` of each piece's width is not counted. */
export function bestDensity(products: readonly Target[], free = 0): number {
  const counted = (target: Target): number => target.width - (free > 0 ? mostPieces(target) * free : 0);
  return Math.max(0, ...products.map((target) => target.value / Math.max(0, counted(target))));
}

/**
 * Duals by width, at which no pattern costs less than its value. Where pieces are limited, each has as much
 * of its width free as gives the lowest bound, so that narrow pieces count for nothing.
 */
export function widthDuals({ widths, products }: Instance, stock: Float64Array): Float64Array {
  let best = { free: 0, bound: dot(widths, stock) * bestDensity(products) };
  const isLimited = products.every((target) => mostPieces(target) < Infinity);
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
  for (const target of products) {
    let fewest = 0;
    let missing = target.width;
    for (let item = 0; item < widths.length && missing > 0; item++) {
      const count = Math.min(stock[item], Math.ceil(missing / widths[item]));
      fewest += count;
      missing -= count * widths[item];
    }
    if (missing <= 0 && fewest <= mostPieces(target))
      valuePerPiece = Math.max(valuePerPiece, target.value / fewest);
  }
  return Math.min(dot(widthDuals(instance, stock), stock), pieces * valuePerPiece) * ROUNDING_MARGIN;
}
