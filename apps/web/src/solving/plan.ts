import type { Result } from "@skive/core";
import { endedBy } from "@skive/search/internal";
import type { Question } from "../draft/check.js";

/** A result with the question that it answers, which the draft may since have left behind. */
export interface Plan {
  /** When its search began, as a `Date.now()` value. It tells one plan from another. */
  began: number;
  question: Question;
  result: Result;
  trace: TracePoint[];
}

export interface TracePoint {
  seconds: number;
  objective: number | null;
  bound: number | null;
}

/** A risk-averse search converges on its mix of mean and tail, so that is what is traced. */
export function tracePoint(result: Result): TracePoint {
  const { objective, bound } = result.risk ?? result;
  return { seconds: result.seconds, objective, bound };
}

/** A plan that has lost its search, to a reload or to another problem, is final. */
export function withoutSearch(plan: Plan): Plan {
  return plan.result.stoppedBy === "running" ? { ...plan, result: endedBy("interrupt", plan.result) } : plan;
}
