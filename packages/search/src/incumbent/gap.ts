/** A plan this near its bound, relative to its cost, is optimal. */
export const PROOF_TOLERANCE = 1e-6;

/** Null when either figure is missing, or when a cost of 0 leaves the ratio without meaning. */
export function relativeGap(cost: number, bound: number): number | null {
  if (!Number.isFinite(cost) || !Number.isFinite(bound)) return null;
  // Rounding noise around a cost of 0 is no gap.
  if (cost - bound <= 1e-9) return 0;
  return cost === 0 ? null : (cost - bound) / Math.abs(cost);
}

export function isWithin(gap: number, cost: number, bound: number): boolean {
  return (relativeGap(cost, bound) ?? Infinity) <= gap;
}
