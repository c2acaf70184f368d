import type { MipSolution } from "../mip-solver.js";

export function noSolution(
  status: "infeasible" | "unbounded" | "unknown",
  stoppedBy: MipSolution["stoppedBy"] = "proof",
  bound: number | null = null,
): MipSolution {
  return { status, stoppedBy, objective: null, bound, values: null, duals: null };
}

export function optimalSolution(
  objective: number,
  values: Float64Array,
  duals: Float64Array | null,
): MipSolution {
  return { status: "optimal", stoppedBy: "proof", objective, bound: objective, values, duals };
}

/** Keeps the values, if there are any, and drops every claim about other solutions. */
export function unproven(solution: MipSolution): MipSolution {
  const status = solution.values ? "feasible" : "unknown";
  return { ...solution, status, stoppedBy: "numerical-trouble", bound: null };
}

/** With no columns every row comes to 0, which its bounds allow or do not. */
export function solutionWithoutColumns(rows: readonly { lower: number; upper: number }[]): MipSolution {
  if (rows.some(({ lower, upper }) => lower > 0 || upper < 0)) return noSolution("infeasible");
  return optimalSolution(0, new Float64Array(), new Float64Array(rows.length));
}

/** Whether a bound is as near its objective as rounding error lets it come. */
export function isProven(objective: number, bound: number): boolean {
  return objective - bound <= Math.max(1e-6, 1e-9 * Math.abs(objective));
}
