import type { GLPK } from "glpk.js/node";
import type { MipOptions, MipSolution } from "../mip-solver.js";
import { isProven, noSolution, optimalSolution, solutionWithoutColumns } from "../model/solutions.js";
import { callGlpk } from "./call.js";
import {
  isFeasible,
  objectiveOf,
  type Program,
  relaxationOf,
  roundIntegers,
  withWholeBounds,
} from "./program.js";

/** GLPK's clock is coarse, so it may stop this many milliseconds early. */
const CLOCK_SLACK = 5;

/** Solves a whole program, and passes on only what it can verify. */
export function solveWithGlpk(glpk: GLPK, given: Program, options: MipOptions): MipSolution {
  const deadline = performance.now() + (options.timeLimit ?? Infinity) * 1000;
  const program = withWholeBounds(given);
  const { rows, columns } = program;
  if (columns.length === 0) return solutionWithoutColumns(rows);
  if ([...rows, ...columns].some(({ lower, upper }) => lower > upper)) return noSolution("infeasible");
  if (!columns.some(({ integer }) => integer)) return solveLp(glpk, program, deadline);
  return solveMip(glpk, program, deadline, options);
}

function solveLp(glpk: GLPK, program: Program, deadline: number): MipSolution {
  // Presolve cannot tell infeasible from unbounded, but it scales the model, which makes it a good second try.
  // Unscaled, GLPK can miss a solution, so the first try's verdict stands only if the second finds none either.
  let verdict = noSolution("unknown", "numerical-trouble");
  for (const presolve of [false, true]) {
    const { status, values, duals } = callGlpk(glpk, program, { deadline, presolve });
    if (status === glpk.GLP_OPT && isFeasible(program, values)) {
      return optimalSolution(objectiveOf(program, values), values, duals);
    }
    if (hasPassed(deadline)) return noSolution("unknown", "time-limit");
    if (status === glpk.GLP_OPT) verdict = noSolution("unknown", "numerical-trouble");
    else if (!presolve && status === glpk.GLP_NOFEAS) verdict = noSolution("infeasible");
    else if (!presolve && status === glpk.GLP_UNBND) verdict = noSolution("unbounded");
  }
  return verdict;
}

function solveMip(
  glpk: GLPK,
  program: Program,
  deadline: number,
  { gap = 0, start }: MipOptions,
): MipSolution {
  const relaxed = solveLp(glpk, relaxationOf(program), deadline);
  if (relaxed.stoppedBy === "proof" && relaxed.status !== "optimal") return relaxed;
  const { bound } = relaxed;

  let best: { objective: number; values: Float64Array } | undefined;
  /** Keeps values that are feasible and no dearer than the best, and says whether it did. */
  const offer = (offered: ArrayLike<number>): boolean => {
    const values = roundIntegers(program, offered);
    const objective = objectiveOf(program, values);
    if (!isFeasible(program, values) || (best && !isProven(objective, best.objective))) return false;
    best = { objective, values };
    return true;
  };
  const end = (stoppedBy: MipSolution["stoppedBy"]): MipSolution => {
    if (!best) return noSolution("unknown", stoppedBy, bound);
    if (stoppedBy === "proof" || (bound !== null && isProven(best.objective, bound))) {
      return optimalSolution(best.objective, best.values, null);
    }
    return { status: "feasible", stoppedBy, ...best, bound, duals: null };
  };

  if (start) offer(start);
  if (relaxed.values) offer(relaxed.values);
  if (best && bound !== null) {
    const { objective } = best;
    if (isProven(objective, bound) || objective - bound <= gap * Math.abs(objective)) return end("gap");
  }
  if (hasPassed(deadline)) return end("time-limit");

  const { status, values } = callGlpk(glpk, program, { deadline, presolve: true, gap });
  if (status === glpk.GLP_NOFEAS && !best) return noSolution("infeasible");
  if (status === glpk.GLP_OPT) return end(offer(values) ? "proof" : "numerical-trouble");
  if (status === glpk.GLP_FEAS) offer(values);
  if (hasPassed(deadline)) return end("time-limit");
  return end(status === glpk.GLP_FEAS && gap > 0 ? "gap" : "numerical-trouble");
}

function hasPassed(deadline: number): boolean {
  return performance.now() >= deadline - CLOCK_SLACK;
}
