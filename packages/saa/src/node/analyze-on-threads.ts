import type { Analysis, Problem } from "@skive/core";
import type { AnalysisProgress, AnalyzeOptions } from "../analysis/analyze.js";
import { cutResult } from "./cut-result.js";
import { type SupervisedOptions, supervise } from "./supervise.js";

export type ThreadedAnalyzeOptions = Omit<AnalyzeOptions, "solver" | "executor" | "signal" | "onProgress"> &
  SupervisedOptions<AnalysisProgress>;

/** As `analyze`, with the guarantees of `solveOnThreads`. */
export function analyzeOnThreads(
  problem: Problem | Promise<Problem>,
  options: ThreadedAnalyzeOptions,
): Promise<Analysis> {
  return supervise<AnalysisProgress, Analysis>(
    {
      name: "analyze",
      problem,
      hasRuns: ({ analysis }) => analysis.plan.runs.length > 0,
      salvage: ({ analysis }, stoppedBy, secondsAgo) => ({
        ...analysis,
        plan:
          analysis.plan.stoppedBy === "running"
            ? cutResult(analysis.plan, stoppedBy, secondsAgo)
            : analysis.plan,
        stoppedBy,
        seconds: analysis.seconds + secondsAgo,
      }),
    },
    options,
  );
}
