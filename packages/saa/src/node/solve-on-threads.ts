import type { Problem, Result, RiskReport } from "@skive/core";
import type { Progress } from "../search/options.js";
import type { SolveSettings } from "../search/settings.js";
import { type SupervisedOptions, supervise } from "./supervise.js";

export type ThreadedSolveOptions = SolveSettings & SupervisedOptions<Progress>;

/**
 * As `solve`, but off the caller's thread, so the time limit and the signal hold even inside a solver call, and a
 * solver or thread that fails leaves the best plan. Given a promise, it starts up while the problem is being read.
 */
export function solveOnThreads(
  problem: Problem | Promise<Problem>,
  options: ThreadedSolveOptions,
): Promise<Result> {
  return supervise<Progress, Result>(
    {
      name: "solve",
      problem,
      salvage: ({ result }, stoppedBy, secondsAgo) => ({
        ...(stoppedBy === "fault" ? withoutBounds(result) : result),
        stoppedBy,
        seconds: result.seconds + secondsAgo,
      }),
    },
    options,
  );
}

/** A plan is verified on its own, but a bound is only as sound as the solver that has just failed. */
function withoutBounds(result: Result): Result {
  const unproven = <T extends Result | RiskReport>(report: T): T => ({
    ...report,
    status: report.objective === null ? "unknown" : "feasible",
    bound: null,
    gap: null,
  });
  return { ...unproven(result), ...(result.risk && { risk: unproven(result.risk) }) };
}
