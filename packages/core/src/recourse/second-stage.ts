import { CompensatedSum } from "../arithmetic/compensated-sum.js";
import { minOf, sumOf } from "../arithmetic/lists.js";
import { leastPassing } from "../distributions/bisection.js";
import type { Instance, Target } from "../instance/instance.js";
import { itemsFor } from "../instance/materials.js";
import type { Problem, Product } from "../problem/problem.js";
import type { Sample } from "../sampling/sample.js";
import { type Outlook, recourseCost } from "./outlook.js";
import { MOST_UNITS, serviceMinimum } from "./service-level.js";
import { tableOutlook } from "./table-outlook.js";
import { conditionalValueAtRisk, outcomeCosts, tailChances } from "./tail-risk.js";

/** What the quantities made will cost once demand and yield are known: Σ curves + coupling. Always minimised. */
export interface SecondStage {
  /** One for each product. */
  readonly curves: readonly CostCurve[];
  /** A convex cost that ties the products together. Only a risk-averse objective has one. */
  readonly coupling?: Coupling;
}

/** The paper's Q for one product: convex in the units made, which are whole. */
export interface CostCurve {
  cost(made: number): number;
  /** The service level's minimum. Infinity when no quantity meets it. */
  readonly least: number;
  /** Some optimal plan makes no more than this. Never below `least`. */
  readonly most: number;
}

export interface Coupling {
  cost(made: ArrayLike<number>): number;
  /** Touches the cost at `made`, and is nowhere above it. */
  cut(made: ArrayLike<number>): Plane;
}

/** A linear function of the units made. */
export interface Plane {
  constant: number;
  slopes: number[];
}

/** Minimise (1 − weight) × expected cost + weight × the CVaR at `level`, taken over `sample`. */
export interface RiskAversion {
  level: number;
  weight: number;
  sample: Sample;
}

export function secondStageCost({ curves, coupling }: SecondStage, made: ArrayLike<number>): number {
  return curves.reduce((sum, curve, k) => sum + curve.cost(made[k]), coupling?.cost(made) ?? 0);
}

/** Each product's outlook on a sample, in place of its distributions. */
export function sampleOutlooks(problem: Problem, sample: Sample): Outlook[] {
  return problem.products.map((product, k) =>
    tableOutlook(sample.demands[k], sample.yields[k], sample.weights, product.onHand ?? 0),
  );
}

export interface SecondStageOptions {
  /** The exact outlooks, which service levels are always judged on. */
  outlooks: readonly Outlook[];
  /** Take expected costs from this sample. */
  sample?: Sample;
  risk?: RiskAversion;
}

export function createSecondStage(
  problem: Problem,
  instance: Instance,
  options: SecondStageOptions,
): SecondStage {
  if (instance.goal === "max-output") return outputStage(instance);
  return recourseStage(problem, options, (k) => cheapestUnit(instance, instance.products[k]));
}

/** `leastSaving` is what a plan is sure to save by making one unit fewer of a product. */
export function recourseStage(
  problem: Problem,
  options: SecondStageOptions,
  leastSaving: (product: number) => number,
): SecondStage {
  const { outlooks, sample, risk } = options;
  const expected = sample ? sampleOutlooks(problem, sample) : outlooks;
  const tails = risk && sampleOutlooks(problem, risk.sample);

  const curves = problem.products.map((product, k): CostCurve => {
    const floor = leastSaving(k);
    const cost = expectedCost(product, expected[k]);
    const least = serviceMinimum(outlooks[k], product.serviceLevel);
    let most = Math.max(least, usefulUnits(cost, expected[k], floor));
    if (!risk || !tails) return { cost, least, most };
    // The tail can gain at most what the whole sample gains, scaled up by its share.
    const tailCost = expectedCost({ ...product, surplusCost: 0 }, tails[k]);
    most = Math.max(most, usefulUnits(tailCost, tails[k], floor * (1 - risk.level)));
    return { cost: (made) => (1 - risk.weight) * cost(made), least, most };
  });
  return risk ? { curves, coupling: tailCoupling(problem, risk) } : { curves };
}

/** For max output, each unit "costs" minus its value. */
export function outputStage(instance: Instance): SecondStage {
  const { widths, stock } = instance;
  const curves = instance.products.map((target): CostCurve => {
    const { width, value } = target;
    const material = sumOf(itemsFor(instance, target), (item) => Math.min(widths[item], width) * stock[item]);
    const most = value > 0 ? Math.floor((material / width) * (1 + 1e-14)) : 0;
    return { cost: (made) => -value * made, least: 0, most };
  });
  return { curves };
}

function expectedCost(product: Product, outlook: Outlook): (made: number) => number {
  const known = new Map<number, number>();
  return (made) => {
    if (!known.has(made)) known.set(made, recourseCost(product, outlook, made));
    return known.get(made) as number;
  };
}

/** No unit costs less than this. */
function cheapestUnit(instance: Instance, target: Target): number {
  const { widths, itemCosts, unitCost } = instance;
  const items = itemsFor(instance, target);
  const perWidth = minOf(items, (item) => itemCosts[item] / widths[item]);
  const perPiece = minOf(items, (item) => itemCosts[item]);
  return Math.max(0, unitCost + Math.max(perPiece, perWidth * target.width));
}

/** Where one more unit stops saving more than `unitCost`. */
function usefulUnits(cost: (made: number) => number, outlook: Outlook, unitCost: number): number {
  return leastPassing(
    0,
    MOST_UNITS,
    (made) => cost(made) - cost(made + 1) <= unitCost || outlook.shortage(made) === 0,
  );
}

function tailCoupling(problem: Problem, { level, weight, sample }: RiskAversion): Coupling {
  return {
    cost: (made) =>
      weight * conditionalValueAtRisk(outcomeCosts(problem, sample, made), sample.weights, level),
    cut(made: ArrayLike<number>): Plane {
      const chances = tailChances(outcomeCosts(problem, sample, made), sample.weights, level);
      // At a steep cut's foot its constant and its slopes all but cancel, so both need every digit.
      const constant = new CompensatedSum();
      const slopes = problem.products.map(({ onHand = 0, surplusCost = 0, shortageCost = 0 }, k) => {
        const slope = new CompensatedSum();
        for (let s = 0; s < chances.length; s++) {
          if (chances[s] === 0) continue;
          const lead = onHand - sample.demands[k][s];
          const rate =
            weight * chances[s] * (lead + sample.yields[k][s] * made[k] > 0 ? surplusCost : -shortageCost);
          slope.add(rate * sample.yields[k][s]);
          constant.add(rate * lead);
        }
        return slope.total;
      });
      return { constant: constant.total, slopes };
    },
  };
}
