import type { Problem, Result } from "@skive/core";
import { type SolveOptions, solve } from "@skive/saa";
import type { Case } from "../max-output/cases.js";
import { timed } from "../measure.js";

export interface Solved {
  bars: number;
  bound: number;
  isProven: boolean;
  seconds: number;
}

/** Times a solve on this thread, then recounts its plan. Throws for an invalid plan, or one at odds with the optimum. */
export async function checkedSolve(instance: Case, options: SolveOptions): Promise<Solved> {
  const problem = problemOf(instance);
  const { value: result, seconds } = await timed(() => solve(problem, options));
  const bars = recount(instance, result);
  const bound = result.bound ?? 0;
  const { name, optimum = bars } = instance;
  if (bars !== result.objective)
    throw new Error(`${name}: the plan takes ${bars} bars, not ${result.objective}.`);
  if (bound > optimum + 1e-6)
    throw new Error(`${name}: the bound of ${bound} is above the optimum, ${optimum}.`);
  if (bars < optimum) throw new Error(`${name}: ${bars} bars are fewer than the optimum, ${optimum}.`);
  return { bars, bound, isProven: result.status === "optimal", seconds };
}

/** A piece short costs more than a bar, so the least cost is the fewest bars. */
function problemOf({ target, widths, counts }: Case): Problem {
  return {
    version: 1,
    items: [{ id: "bar", width: target, cost: 1 }],
    products: widths.map((width, i) => ({
      id: String(i),
      width,
      demand: counts[i],
      maxPieces: 1,
      shortageCost: 2,
    })),
    cutting: {},
  };
}

function recount({ name, target, widths, counts }: Case, { cuts = [] }: Result): number {
  const missing = new Map<number, number>();
  const book = (width: number, count: number): unknown =>
    missing.set(width, (missing.get(width) ?? 0) + count);
  for (const [i, width] of widths.entries()) book(width, counts[i]);
  let bars = 0;
  for (const { repeat, segments } of cuts) {
    if (segments.reduce((a, b) => a + b, 0) > target || !Number.isInteger(repeat))
      throw new Error(`${name}: a pattern does not fit whole bars.`);
    for (const width of segments) book(width, -repeat);
    bars += repeat;
  }
  if ([...missing.values()].some((count) => count > 0))
    throw new Error(`${name}: the plan leaves pieces out.`);
  return bars;
}
