import {
  createSampler,
  firstStageCost,
  type Lot,
  outcomeCosts,
  randomStream,
  type Sample,
  unitsMade,
} from "@skive/core";
import type { JoiningSearch } from "@skive/search/internal";
import { type Mean, meanOf } from "../../statistics/estimates.js";

/** The N′ outcomes that every candidate is judged on. Always plain Monte Carlo, so that its variances hold. */
export class Reference {
  readonly #sample: Sample;

  constructor(
    private readonly search: JoiningSearch,
    size: number,
    seed: number,
  ) {
    this.#sample = createSampler(search.problem)(size, randomStream(seed, "reference"));
  }

  /** The standard deviation of a product's demand. */
  spreadOf(product: number): number {
    const demands = this.#sample.demands[product];
    const { mean, variance } = meanOf(demands);
    const spread = Math.sqrt(variance * demands.length);
    return spread > 1e-9 * mean ? spread : 0;
  }

  /** ĝ */
  costOf(lots: readonly Lot[]): Mean {
    const { problem, instance, risk } = this.search;
    let costs = outcomeCosts(problem, this.#sample, unitsMade(instance, lots));
    if (risk) {
      // CVaR is the mean of VaR + (cost − VaR)⁺ / (1 − level), so the mix is a mean too.
      const { level, weight } = risk;
      const valueAtRisk = costs.toSorted()[Math.floor(level * costs.length)];
      const tail = (cost: number): number => valueAtRisk + Math.max(0, cost - valueAtRisk) / (1 - level);
      costs = costs.map((cost) => (1 - weight) * cost + weight * tail(cost));
    }
    const second = meanOf(costs);
    return { ...second, mean: firstStageCost(instance, lots) + second.mean };
  }
}
