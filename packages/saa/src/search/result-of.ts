import {
  conditionalValueAtRisk,
  firstStageCost,
  outcomeCosts,
  type Result,
  type RiskAversion,
  type RiskReport,
  type Status,
  type StopReason,
  toRuns,
  unitsMade,
} from "@skive/core";
import { isWithin, PROOF_TOLERANCE, relativeGap } from "./gap.js";
import type { Search } from "./search.js";

/** A bound may pass its plan by this much, relatively, through a solver's tolerances. More is a bug. */
const BOUND_NOISE = 1e-5;

/** The search's best plan as a result, verified and priced afresh from the problem as the user gave it. */
export function resultOf(search: Search, stoppedBy: StopReason): Result {
  const { problem, instance, plan, risk, settings } = search;
  const runs = toRuns(problem, instance, plan ?? []);
  const { objective, faults, ...figures } = search.evaluator.evaluate(runs);
  if (plan && faults.length > 0) throw new Error(`The search made an invalid plan. ${faults.join(" ")}`);

  const sign = instance.goal === "max-output" ? -1 : 1;
  const cost = plan ? sign * objective : Infinity;
  const { status, bound, gap } = standing(
    cost,
    risk && search.bound < Infinity ? search.expectedCostBound : search.bound,
  );
  return {
    version: 1,
    goal: instance.goal,
    status,
    stoppedBy,
    objective: plan ? objective : null,
    bound: bound === null ? null : sign * bound + 0,
    gap,
    runs,
    ...figures,
    causes: [...search.causes],
    method: settings.method,
    solver: search.solver.name,
    seed: settings.seed,
    seconds: search.seconds,
    ...(search.saa && { saa: structuredClone(search.saa) }),
    ...(risk && { risk: riskReport(search, risk) }),
  };
}

function standing(cost: number, bound: number): { status: Status; bound: number | null; gap: number | null } {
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

function riskReport(
  { problem, instance, plan, cost, bound }: Search,
  { level, weight, sample }: RiskAversion,
): RiskReport {
  const cvar =
    plan &&
    firstStageCost(instance, plan) +
      conditionalValueAtRisk(outcomeCosts(problem, sample, unitsMade(instance, plan)), sample.weights, level);
  return {
    level,
    weight,
    cvar: cvar ?? null,
    objective: plan ? cost : null,
    ...standing(cost, bound),
    scenarios: sample.weights.length,
  };
}
