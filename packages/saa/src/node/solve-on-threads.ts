import type { Problem, Result } from "@skive/core";
import type { Progress } from "@skive/search";
import type { SolveSettings } from "../solve/settings.js";
import { cutResult } from "./cut-result.js";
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
      hasRuns: ({ result }) => result.runs.length > 0,
      salvage: ({ result }, cut, secondsAgo) => cutResult(result, cut, secondsAgo),
    },
    options,
  );
}
