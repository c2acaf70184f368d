import { distinctPatterns, type Pattern } from "@skive/core";
import type { Column } from "@skive/core/internal";
import { type PoolProblem, type PoolSolution, solvePool } from "@skive/search/internal";
import type { ColumnPricer } from "./generate-columns.js";

/** A pricer that can also list columns. */
export interface ListingPricer<Duals> extends ColumnPricer<Duals, Column> {
  /** The columns whose reduced cost is within `gap`, or undefined when they are well over `most`. */
  within(duals: Duals, gap: number, most: number): Column[] | undefined;
}

/**
 * A plan is worse than a certificate's bound by at least the reduced cost of each column in it. So a better plan
 * than the incumbent holds only columns within the gap, and when those are few, a MIP over them settles the
 * problem. The solution's bound holds for better plans alone.
 */
export function solveWithinGap<Duals>(
  pricer: ListingPricer<Duals>,
  { duals, gap, most }: { duals: Duals; gap: number; most: number },
  mipOver: (patterns: Pattern[]) => PoolProblem | undefined,
): PoolSolution | undefined {
  const columns = pricer.within(duals, gap, most);
  const mip = columns && mipOver(distinctPatterns(columns));
  return mip && solvePool(mip);
}
