import { type Lot, longestRun } from "@skive/core";
import { takeFrom } from "@skive/core/internal";

export const WHOLE_TOLERANCE = 1e-6;

export function offWhole(count: number): number {
  return Math.abs(count - Math.round(count));
}

/** The whole units of fractional lots, as far as the stock really holds them. */
export function roundedDown(lots: readonly Lot[], stock: Float64Array): Lot[] {
  const left = stock.slice();
  return lots.flatMap(({ pattern, product, repeat: fraction }) => {
    const repeat = Math.min(Math.floor(fraction + WHOLE_TOLERANCE), longestRun(pattern, left));
    takeFrom(left, pattern, repeat);
    return repeat > 0 ? [{ pattern, product, repeat }] : [];
  });
}
