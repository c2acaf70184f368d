import type { Analysis, Result, RiskReport } from "@skive/core";
import type { EarlyEnd, Salvage } from "./supervise.js";

export const SALVAGE_RESULT: Salvage<{ result: Result }, Result> = {
  hasPlan: ({ result }) => result.runs.length > 0,
  answer: ({ result }, stoppedBy, secondsLater) => endedBy(stoppedBy, result, secondsLater),
};

export const SALVAGE_ANALYSIS: Salvage<{ analysis: Analysis }, Analysis> = {
  hasPlan: ({ analysis }) => analysis.plan.runs.length > 0,
  answer: ({ analysis: { plan, ...analysis } }, stoppedBy, secondsLater) => ({
    ...analysis,
    plan: plan.stoppedBy === "running" ? endedBy(stoppedBy, plan, secondsLater) : plan,
    stoppedBy,
    seconds: analysis.seconds + secondsLater,
  }),
};

/** A result from a progress report, as the last word of a search that was ended `secondsLater`. */
export function endedBy(stoppedBy: EarlyEnd, result: Result, secondsLater = 0): Result {
  const kept = stoppedBy === "fault" ? withoutBounds(result) : result;
  return { ...kept, stoppedBy, seconds: result.seconds + secondsLater };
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
