import type { Cut, PlanFigures, Run } from "../plan/plan.js";
import type { Goal } from "../problem/problem.js";
import type { SaaReport } from "./saa-report.js";

/** See docs/programmers/formats.md. With no plan, `runs` is empty and the figures are those of making nothing. */
export interface Result extends PlanFigures {
  version: 1;
  goal: Goal;
  status: Status;
  stoppedBy: StopReason;
  /** The gains had become too small to wait for. A `thorough` search would have gone on. */
  stoppedEarly?: true;
  /** The plan's true expected cost, or its output. Null when there is no plan. */
  objective: number | null;
  /** A value that no plan can beat, over all patterns. */
  bound: number | null;
  /** |objective − bound| / |objective| */
  gap: number | null;
  runs: Run[];
  /** With cutting: every piece of stock that is used. */
  cuts?: Cut[];
  /** Why there is no plan, or why a product cannot be made. */
  causes: Cause[];
  method: Method;
  solver: string;
  seed: number;
  /** Wall time of the search. */
  seconds: number;
  saa?: SaaReport;
  risk?: RiskReport;
}

export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

export type Method = "column-generation" | "two-phase";

export type StopReason =
  | "proof"
  | "gap"
  | "no-improvement"
  /** Two-phase: neither the pool nor the production targets changed. */
  | "converged"
  /** Two-phase: the stock cannot make the production targets. */
  | "stock-exhausted"
  | "round-limit"
  | "time-limit"
  | "interrupt"
  /** The solver or a worker failed, and this is the best plan from before. */
  | "fault"
  /** Only in progress reports: the search goes on. */
  | "running";

export interface Cause {
  /** The product's id, or null when products compete and no one of them is at fault. */
  product: string | null;
  rule: "stock" | "maxPieces" | "maxWidth" | "jointLoss" | "maxSetups" | "serviceLevel";
  /** A whole sentence that names the product and the rule. */
  message: string;
}

/** The figures of the mix that a risk-averse search minimises. */
export interface RiskReport {
  level: number;
  weight: number;
  /** Mean total cost of the worst 1 − level of outcomes. */
  cvar: number | null;
  /** (1 − weight) × expected cost + weight × cvar */
  objective: number | null;
  bound: number | null;
  gap: number | null;
  status: Status;
  /** How many outcomes the CVaR is taken over. */
  scenarios: number;
}
