import {
  conditionalValueAtRisk,
  type Evaluator,
  goalOf,
  type PlanFigures,
  type Problem,
  type Result,
  type RiskAversion,
  type RiskReport,
  type StopReason,
} from "@skive/core";
import { totalCosts } from "@skive/core/internal";
import { isWithin, PROOF_TOLERANCE, relativeGap } from "../incumbent/gap.js";

/** A bound may pass its plan by this much, relatively, through a solver's tolerances. More is a bug. */
const BOUND_NOISE = 1e-5;

/** A plan under the problem's own ids, as a result holds it. */
export type WrittenPlan = Pick<Result, "runs" | "cuts">;

/** What a search says of its incumbent. */
interface Claims {
  problem: Problem;
  evaluator: Evaluator;
  risk: RiskAversion | undefined;
  cost: number;
  bound: number;
  expectedCostBound: number;
}

/** The part of a result that the evaluator vouches for. An invalid plan, or a bound beyond its plan, throws. */
export function verified(
  claims: Claims,
  plan: WrittenPlan | undefined,
  stoppedBy: StopReason,
): Omit<Result, "causes" | "method" | "solver" | "seed" | "seconds"> {
  const { risk } = claims;
  const { objective, faults, ...figures } = claims.evaluator.evaluate(plan?.runs ?? [], plan?.cuts);
  if (plan && faults.length > 0) throw new Error(`The search made an invalid plan. ${faults.join(" ")}`);

  const goal = goalOf(claims.problem);
  const sign = goal === "max-output" ? -1 : 1;
  const { status, bound, gap } = statusOf(
    plan ? sign * objective : Infinity,
    risk && claims.bound < Infinity ? claims.expectedCostBound : claims.bound,
  );
  return {
    version: 1,
    goal,
    status,
    stoppedBy,
    objective: plan ? objective : null,
    bound: bound === null ? null : sign * bound + 0,
    gap,
    ...(plan ?? { runs: [], ...(claims.problem.cutting && { cuts: [] }) }),
    ...figures,
    ...(risk && { risk: riskReport(claims, risk, plan && figures) }),
  };
}

function statusOf(cost: number, bound: number): Pick<Result, "status" | "bound" | "gap"> {
  if (bound - cost > BOUND_NOISE * Math.max(1, Math.abs(cost))) {
    throw new Error(`The search's bound, ${bound}, is beyond its own plan, ${cost}.`);
  }
  const finiteBound = Number.isFinite(bound) ? Math.min(bound, cost) : null;
  if (cost === Infinity)
    return { status: bound === Infinity ? "infeasible" : "unknown", bound: finiteBound, gap: null };
  return {
    status: isWithin(PROOF_TOLERANCE, cost, bound) ? "optimal" : "feasible",
    bound: finiteBound,
    gap: relativeGap(cost, bound),
  };
}

function riskReport({ problem, cost, bound }: Claims, risk: RiskAversion, figures?: PlanFigures): RiskReport {
  const { level, weight, sample } = risk;
  return {
    level,
    weight,
    cvar: figures
      ? conditionalValueAtRisk(totalCosts(problem, figures, sample), sample.weights, level)
      : null,
    objective: figures ? cost : null,
    ...statusOf(cost, bound),
    scenarios: sample.weights.length,
  };
}
