import { type Lot, longestRun } from "@skive/core";

export const WHOLE_TOLERANCE = 1e-6;

export function offWhole(count: number): number {
  return Math.abs(count - Math.round(count));
}

/** The whole units of fractional lots, as far as the stock really holds them. */
export function roundedDown(lots: readonly Lot[], stock: Float64Array): Lot[] {
  const left = stock.slice();
  return lots.flatMap(({ pattern, product, repeat: fraction }) => {
    const repeat = Math.min(Math.floor(fraction + WHOLE_TOLERANCE), longestRun(pattern, left));
    for (const [n, item] of pattern.items.entries()) left[item] -= repeat * pattern.counts[n];
    return repeat > 0 ? [{ pattern, product, repeat }] : [];
  });
}
