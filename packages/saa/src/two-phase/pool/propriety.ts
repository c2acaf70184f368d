import {
  type CostCurve,
  type Lot,
  type Pattern,
  type Random,
  type SecondStage,
  setupCostOf,
  unitCostOf,
  unitsMade,
} from "@skive/core";
import { maxOf } from "@skive/core/internal";
import type { JoiningSearch, Pool } from "@skive/search/internal";
import { planFromPool } from "../planning/plan-from-pool.js";

export interface Propriety {
  /** The cheapest way found to make as much of the targets as the pool can. */
  lots: readonly Lot[];
  lack: number[];
  /** All the lack as one figure, by which two checks compare. */
  shortfall: number;
  /** The same figure for making nothing. */
  wholeShortfall: number;
}

/** A unit that lacks outweighs this many of the dearest unit, set-up included. */
const LACK_WEIGHT = 20;
/** A unit of a service minimum outweighs this many others. */
const SERVICE_WEIGHT = 100;
const RETRIES = 10;

/** The paper's deterministic model: the first stage alone, with Σ_j x_jk + lack_k = U_k. */
export function checkPropriety(
  search: JoiningSearch,
  pool: Pool,
  targets: readonly number[],
  random: Random,
): Propriety {
  const { instance, solver, deadline } = search;
  const shortfalls = targets.map((target, k) => shortfallCurve(search, k, target));
  const costOf = (pattern: Pattern): number => unitCostOf(instance, pattern) + setupCostOf(instance, pattern);
  const dearest = Math.max(0, maxOf(pool.patterns, costOf));
  const penalty = LACK_WEIGHT * dearest || 1;
  const stage: SecondStage = {
    curves: shortfalls.map((curve) => ({ ...curve, cost: (made) => penalty * curve.cost(made) })),
  };
  const request = { ...pool, start: undefined, gap: 0, retries: RETRIES, deadline };
  const lots = planFromPool(request, [stage], solver, random).at(0)?.lots ?? [];
  const made = unitsMade(instance, lots);
  return {
    lots,
    lack: targets.map((target, k) => Math.max(0, target - made[k])),
    shortfall: shortfalls.reduce((sum, curve, k) => sum + curve.cost(made[k]), 0),
    wholeShortfall: shortfalls.reduce((sum, curve) => sum + curve.cost(0), 0),
  };
}

/** For max output, a unit that lacks counts at its value. */
function shortfallCurve(
  { instance, secondStage }: JoiningSearch,
  product: number,
  target: number,
): CostCurve {
  const { least } = secondStage.curves[product];
  const value = instance.goal === "max-output" ? instance.products[product].value : 1;
  return {
    least: 0,
    most: target,
    cost: (made) => value * Math.max(0, target - made) + SERVICE_WEIGHT * Math.max(0, least - made),
  };
}
