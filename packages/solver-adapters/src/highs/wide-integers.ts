import type { Model } from "highs";
import type { MipOptions, MipSolution } from "../mip-solver.js";
import { noSolution } from "../model/solutions.js";
import { boundsOf, compress, setOf } from "./arrays.js";

// HiGHS steps through an integer's range with a 32-bit counter, and never returns once that overflows. Leaving the
// bound out is no cure, since it works bounds out from the rows. So a wide integer is given to it in two digits.

/** Half of what the counter holds, so that the distance between two bounds fits as well. */
const WIDEST = 1e9;
/** Larger reaches further, but multiplies the tolerance within which the high digit counts as whole. */
const BASE = 2 ** 14;
const KIND = { continuous: 0, integer: 1 };

export interface WideInteger {
  column: number;
  lower: number;
  upper: number;
}

/** The integer columns with a bound that is too wide, or that could be given one by a row. */
export function wideIntegers(model: Model, isInteger: readonly boolean[], rowCount: number): WideInteger[] {
  const { lower, upper } = model.getCols({ kind: "range", from: 0, to: isInteger.length - 1 });
  const rows = rowCount > 0 ? model.getRows({ kind: "range", from: 0, to: rowCount - 1 }) : undefined;
  const hasWideRow = rows?.lower.some(isTooWide) || rows?.upper.some(isTooWide);
  const isWide = (bound: number): boolean => (hasWideRow ? Math.abs(bound) > WIDEST : isTooWide(bound));
  return [...isInteger.keys()]
    .filter((column) => isInteger[column] && (isWide(lower[column]) || isWide(upper[column])))
    .map((column) => ({ column, lower: lower[column], upper: upper[column] }));
}

/**
 * Solves with each wide column continuous and equal to BASE × high + low, then puts the model back as it was.
 * `solve` must not presolve, which would find that those columns are whole after all.
 */
export function solveInDigits(
  model: Model,
  size: { rowCount: number; columnCount: number },
  wide: readonly WideInteger[],
  start: MipOptions["start"],
  solve: (start: MipOptions["start"]) => MipSolution,
): MipSolution {
  const digits = wide.flatMap(({ lower, upper }) => [
    { lower: Math.floor(lower / BASE), upper: Math.floor(upper / BASE) },
    { lower: 0, upper: BASE - 1 },
  ]);
  if (digits.some(({ lower, upper }) => isTooWide(lower) || isTooWide(upper)))
    return noSolution("unknown", "numerical-trouble");

  const { rowCount, columnCount } = size;
  const wideColumns = wide.map(({ column }) => column);
  const digitColumns = digits.map((_, n) => columnCount + n);
  const setKind = (columns: number[], kind: number): unknown =>
    model.changeColsIntegrality(setOf(columns), new Int32Array(columns.length).fill(kind));
  const sums = wideColumns.map((column, n) => ({
    indices: [column, digitColumns[2 * n], digitColumns[2 * n + 1]],
    values: [-1, BASE, 1],
  }));
  const noEntries = compress(digits.map(() => ({ indices: [], values: [] })));
  model.addCols({
    cost: new Float64Array(digits.length),
    ...boundsOf(digits),
    matrix: { format: "csc", numRows: rowCount, numCols: digits.length, ...noEntries },
  });
  model.addRows({
    ...boundsOf(sums.map(() => ({ lower: 0, upper: 0 }))),
    matrix: { format: "csr", numRows: sums.length, numCols: columnCount + digits.length, ...compress(sums) },
  });
  setKind(digitColumns, KIND.integer);
  setKind(wideColumns, KIND.continuous);
  try {
    const solution = solve(
      start && [...Array.from(start), ...wideColumns.flatMap((j) => digitsOf(start[j]))],
    );
    if (!solution.values) return solution;
    // HiGHS's own objective is of the values before they were rounded, which the digits can leave further off.
    const values = solution.values.slice(0, columnCount);
    const { cost } = model.getCols({ kind: "range", from: 0, to: columnCount - 1 });
    const objective = values.reduce((sum, value, j) => sum + cost[j] * value, 0);
    return {
      ...solution,
      values,
      objective,
      bound: solution.bound === null ? null : Math.min(solution.bound, objective),
    };
  } finally {
    model.deleteRows(setOf(sums.map((_, n) => rowCount + n)));
    model.deleteCols(setOf(digitColumns));
    setKind(wideColumns, KIND.integer);
  }
}

export function isTooWide(value: number): boolean {
  return Number.isFinite(value) && Math.abs(value) > WIDEST;
}

function digitsOf(value: number): number[] {
  const high = Math.floor(value / BASE);
  return [high, value - BASE * high];
}
