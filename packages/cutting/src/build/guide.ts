import { bestQuantity, costAt, type Sketch, sketch } from "@skive/column-generation/internal";
import { leastPassing, type Random } from "@skive/core";
import { maxOf, sortedBy, sumOf } from "@skive/core/internal";
import type { BatchDuals } from "../bound/relaxation.js";
import type { CuttingSearch } from "../job/cutting-search.js";
import type { Job } from "../job/job.js";
import { type CuttingPlan, unitsOf } from "../job/plan.js";

/** What steers the heuristics. It is plain data, and plays no part in a plan's cost. */
export interface Guide {
  job: Job;
  duals: BatchDuals;
  /** The cost of each order's quantity. Missing a service level is allowed here, at a penalty that a search will shed. */
  curves: Sketch[];
  /** The cost of a typical choice, such as a run's set-ups. Guesses and temperatures are in these. */
  scale: number;
  /** The least that a joint, a set-up or a grain of stock counts for. */
  tieBreak: number;
}

/** On a straight curve many quantities tie. Lowering the dual by this share picks the largest of them. */
const DUAL_TIE_BREAK = 1e-6;
/** A unit short of a service minimum costs this many of the dearest unit or bar. */
const SERVICE_PENALTY = 1000;
/** As shares of the price of a typical unit. */
const LEAST_SCALE = 0.02;
const TIE_BREAK = 1e-5;
/** Counting a little less than the whole dual puts the cheapest of equally priced bars first. */
const DUAL_WEIGHT = 0.9;
/** The most units that a run may make beyond its need. */
export const MOST_OVERRUN = 30;

export function guideFor({ job, secondStage }: CuttingSearch, duals: BatchDuals, plan: CuttingPlan): Guide {
  const { costs, bars } = job;
  const setups = costs.joinSetup + costs.cutSetup;
  const typical = sumOf(duals.orders, Math.abs) / duals.orders.length || 1;
  const penalty =
    SERVICE_PENALTY *
    (Math.max(
      typical,
      maxOf(duals.orders, Math.abs),
      maxOf(bars, (bar) => bar.cost),
    ) +
      setups);
  const made = unitsOf(job, plan);
  const curves = secondStage.curves.map((curve, k) => {
    const { cost, least, most } = curve;
    const ideal = bestQuantity(curve, duals.orders[k] - DUAL_TIE_BREAK * Math.abs(duals.orders[k]));
    const total = (units: number): number => cost(units) + penalty * Math.max(0, least - units);
    return sketch(total, Math.max(most, made[k]) + MOST_OVERRUN, [made[k], least, most], ideal);
  });
  return {
    job,
    duals,
    curves,
    scale: Math.max(setups, costs.joint, LEAST_SCALE * typical),
    tieBreak: TIE_BREAK * typical,
  };
}

/** How many more units of an order pay for their production, and for this share of the order's dual. */
export function unitsWanted({ job, duals, curves }: Guide, order: number, made: number, share = 0): number {
  const curve = curves[order];
  const price = Math.max(job.costs.production, share * duals.orders[order]);
  const isEnough = (units: number): boolean => costAt(curve, units) - costAt(curve, units + 1) <= price;
  return leastPassing(made, Math.max(made, curve.at[curve.at.length - 1]), isEnough) - made;
}

/** The bars with pieces left, by rising price for their length, with this much noise on it. */
export function cheapestBars(
  { job, duals }: Guide,
  left: readonly number[],
  noise: number,
  random: Random,
): number[] {
  const priceOf = (bar: number): number =>
    job.bars[bar].cost + job.costs.joint + DUAL_WEIGHT * duals.bars[bar] || 1;
  const inStock = [...left.keys()].filter((bar) => left[bar] > 0);
  return sortedBy(inStock, (bar) => (priceOf(bar) / job.bars[bar].length) * (1 + noise * random()));
}
