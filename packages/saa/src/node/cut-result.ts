import type { Result, RiskReport } from "@skive/core";
import type { Cut } from "./supervise.js";

/** A result from a progress report, as the last word of a search that was ended `secondsLater`. */
export function cutResult(result: Result, stoppedBy: Cut, secondsLater: number): Result {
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
