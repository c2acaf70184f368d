import type { Result } from "@skive/core";
import { type SolveOptions, solve } from "@skive/saa";
import { timed } from "../measure.js";
import { type Case, problemOf } from "./cases.js";

export interface Solved {
  units: number;
  bound: number;
  isProven: boolean;
  seconds: number;
}

/**
 * Times a solve on this thread, then recounts its plan from the instance's own numbers. Throws for an invalid
 * plan, or a bound below the published optimum. A valid plan above that optimum is its own proof, and passes.
 */
export async function checkedSolve(instance: Case, options: SolveOptions): Promise<Solved> {
  const problem = problemOf(instance);
  const { value: result, seconds } = await timed(() => solve(problem, options));
  const units = recount(instance, result);
  const bound = result.bound ?? Infinity;
  const isProven = result.status === "optimal";
  const { name, optimum = 0 } = instance;
  if (units !== result.objective)
    throw new Error(`${name}: the plan makes ${units}, not ${result.objective}.`);
  if (bound < optimum) throw new Error(`${name}: the bound of ${bound} is below the optimum, ${optimum}.`);
  if (isProven && units < optimum)
    throw new Error(`${name}: ${units} is called optimal, but ${optimum} can be made.`);
  return { units, bound, isProven, seconds };
}

function recount({ name, target, widths, counts }: Case, { runs }: Result): number {
  const left = [...counts];
  let units = 0;
  for (const { repeat, pieces } of runs) {
    let width = 0;
    for (const { item, count } of pieces) {
      width += widths[Number(item)] * count;
      left[Number(item)] -= count * repeat;
    }
    if (width < target || !Number.isInteger(repeat)) throw new Error(`${name}: a run makes no whole unit.`);
    units += repeat;
  }
  if (left.some((count) => count < 0)) throw new Error(`${name}: the plan overdraws the stock.`);
  return units;
}
