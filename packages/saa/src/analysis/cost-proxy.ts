import {
  createSampler,
  type Problem,
  productOutlooks,
  type Result,
  randomStream,
  SAMPLING_SCHEMES,
} from "@skive/core";
import { recourseCost } from "@skive/core/internal";
import { meanUnitCosts } from "./cost-curves.js";
import { type Outcome, outcomesOf } from "./outcomes.js";

const BATCHES = 10;
const BATCH_SIZE = 1000;

/**
 * A control variate for the cost with foresight: what an outcome would cost if every unit had one price.
 * It takes no solve, so its mean is cheap to pin down, and a few solves need only measure what it misses.
 */
export function costProxy(problem: Problem, plan: Result): (outcome: Outcome) => number {
  const unitCosts = marginalUnitCosts(problem, plan);
  return ({ demands, yields }) =>
    problem.products.reduce((sum, { onHand = 0, surplusCost = 0, shortageCost = Infinity }, k) => {
      const need = demands[k] - onHand;
      if (need <= 0) return sum - need * surplusCost;
      const rate = Math.min(shortageCost, yields[k] > 0 ? unitCosts[k] / yields[k] : Infinity);
      return rate === Infinity ? sum : sum + need * rate;
    }, 0);
}

/** The proxy's mean over each of some independent Latin hypercubes. */
export function proxyMeans(problem: Problem, proxy: (outcome: Outcome) => number, seed: number): number[] {
  const draw = createSampler(problem);
  return Array.from({ length: BATCHES }, (_, batch) => {
    const sample = draw(BATCH_SIZE, randomStream(seed, "proxy", batch), SAMPLING_SCHEMES["latin-hypercube"]);
    return outcomesOf(sample).reduce((sum, outcome) => sum + outcome.chance * proxy(outcome), 0);
  });
}

/** Where stock is tight the last unit costs more than the mean: as much as the plan forgoes by not making another. */
function marginalUnitCosts(problem: Problem, plan: Result): number[] {
  const means = meanUnitCosts(problem, plan.runs);
  return productOutlooks(problem).map((outlook, k) => {
    const cost = (made: number): number => recourseCost(problem.products[k], outlook, made);
    const { made } = plan.products[k];
    return Math.max(means[k], cost(made) - cost(made + 1));
  });
}
