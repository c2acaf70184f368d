import { leastPassing } from "../distributions/bisection.js";
import type { Instance, Target } from "../instance/instance.js";
import { itemsFor, withItems } from "../instance/materials.js";
import type { Problem, Product } from "../problem/problem.js";
import type { Sample } from "../sampling/sample.js";
import type { Outlook } from "./outlook.js";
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
  /** A plane that touches the cost at `made` and is nowhere above it. */
  cut(made: ArrayLike<number>): { constant: number; slopes: number[] };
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

/** For max output, each unit "costs" minus its value. */
export function createSecondStage(
  problem: Problem,
  instance: Instance,
  options: SecondStageOptions,
): SecondStage {
  const own = (target: Target): Instance =>
    instance.materials ? withItems(instance, itemsFor(instance, target)) : instance;
  if (instance.goal === "max-output")
    return { curves: instance.products.map((target) => outputCurve(own(target), target)) };
  const { outlooks, sample, risk } = options;
  const expected = sample ? sampleOutlooks(problem, sample) : outlooks;
  const tails = risk && sampleOutlooks(problem, risk.sample);

  const curves = problem.products.map((product, k): CostCurve => {
    const floor = cheapestUnit(own(instance.products[k]), instance.products[k]);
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

function outputCurve({ widths, stock }: Instance, { width, value }: Target): CostCurve {
  const material = widths.reduce((sum, itemWidth, item) => sum + Math.min(itemWidth, width) * stock[item], 0);
  return {
    cost: (made) => -value * made,
    least: 0,
    most: value > 0 ? Math.floor((material / width) * (1 + 1e-14)) : 0,
  };
}

function expectedCost(
  { surplusCost = 0, shortageCost = 0 }: Product,
  outlook: Outlook,
): (made: number) => number {
  const known = new Map<number, number>();
  return (made) => {
    let cost = known.get(made);
    if (cost === undefined) {
      cost = (surplusCost && surplusCost * outlook.surplus(made)) + shortageCost * outlook.shortage(made);
      known.set(made, cost);
    }
    return cost;
  };
}

/** No unit costs less than this. */
function cheapestUnit({ widths, itemCosts, unitCost }: Instance, target: Target): number {
  if (widths.length === 0) return Infinity;
  const perWidth = itemCosts.reduce((least, cost, item) => Math.min(least, cost / widths[item]), Infinity);
  const perPiece = itemCosts.reduce((least, cost) => Math.min(least, cost));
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
    cut(made: ArrayLike<number>): ReturnType<Coupling["cut"]> {
      const chances = tailChances(outcomeCosts(problem, sample, made), sample.weights, level);
      let constant = 0;
      const slopes = problem.products.map(({ onHand = 0, surplusCost = 0, shortageCost = 0 }, k) => {
        let slope = 0;
        for (let s = 0; s < chances.length; s++) {
          if (chances[s] === 0) continue;
          const lead = onHand - sample.demands[k][s];
          const rate =
            weight * chances[s] * (lead + sample.yields[k][s] * made[k] > 0 ? surplusCost : -shortageCost);
          slope += rate * sample.yields[k][s];
          constant += rate * lead;
        }
        return slope;
      });
      return { constant, slopes };
    },
  };
}
