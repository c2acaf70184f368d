import { evaluatePlan, type Problem, type Result } from "@skive/core";
import type { SolveSettings } from "@skive/saa";
import { solveOnThreads } from "@skive/saa/node";

/** What a benchmark needs of one build of Skive. */
export interface Build {
  solveOnThreads: typeof solveOnThreads;
  solverUrl: string;
}

const THIS_BUILD: Build = { solveOnThreads, solverUrl: import.meta.resolve("@skive/solver-adapters/highs") };

export interface Measured extends Result {
  objective: number;
  /** The most that this process held during the solve. */
  megabytes: number;
  /** Until a plan that makes something. */
  secondsToFirstPlan: number;
  /** Each plan that was cheaper than those before it: when it came, and its exact cost. */
  plans: { seconds: number; cost: number }[];
}

/** Solves as the command line does, and throws unless the plan is valid and costs what it says. */
export async function checkedSolve(
  problem: Problem,
  settings: SolveSettings & { threads?: number },
  build: Build = THIS_BUILD,
): Promise<Measured> {
  let peak = 0;
  const watch = setInterval(() => {
    peak = Math.max(peak, process.memoryUsage.rss());
  }, 20);
  let secondsToFirstPlan = Infinity;
  const plans: Measured["plans"] = [];
  const onProgress = ({ result }: { result: Result }): void => {
    if (result.runs.length > 0) secondsToFirstPlan = Math.min(secondsToFirstPlan, result.seconds);
    if (result.objective !== null && result.objective < (plans.at(-1)?.cost ?? Infinity))
      plans.push({ seconds: result.seconds, cost: result.objective });
  };
  const result = await build
    .solveOnThreads(problem, { ...settings, solverUrl: build.solverUrl, onProgress })
    .finally(() => clearInterval(watch));
  const objective = checkPlan(problem, result);
  return { ...result, objective, secondsToFirstPlan, plans, megabytes: Math.round(peak / 2 ** 20) };
}

/** The plan's cost, worked out afresh. Throws unless the plan is valid and costs what it says. */
export function checkPlan(problem: Problem, result: Result): number {
  const { objective, faults } = evaluatePlan(problem, result.runs, result.cuts);
  if (result.stoppedBy === "fault") throw new Error("The search failed.");
  if (faults.length > 0) throw new Error(`The plan is invalid. ${faults.join(" ")}`);
  if (objective !== result.objective)
    throw new Error(`The plan costs ${objective}, not ${result.objective}.`);
  return objective;
}

export function percent(share: number | null): string {
  return share === null ? "none" : `${(100 * share).toFixed(3)}%`;
}
