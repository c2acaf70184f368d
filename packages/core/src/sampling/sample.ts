import { demandLaw, yieldLaw } from "../distributions/law-of.js";
import type { Problem, Scenario } from "../problem/problem.js";
import { type Random, randomStream } from "../random/random-stream.js";
import { SAMPLING_SCHEMES, type SamplingScheme } from "./schemes.js";

/** Joint outcomes. `demands[k][s]` and `yields[k][s]` are those of product k in outcome s. */
export interface Sample {
  /** Sum to 1. */
  weights: Float64Array;
  demands: Float64Array[];
  yields: Float64Array[];
}

export type Sampler = (count: number, random: Random, scheme?: SamplingScheme) => Sample;

/** Draws outcomes of a least-cost problem by inverting each law, so that any scheme works for all of them. */
export function createSampler(problem: Problem): Sampler {
  const { products, scenarios } = problem;
  const sharedYield = yieldLaw(problem.yield ?? 1);
  const ownYields = products.map((product) =>
    product.yield === undefined ? undefined : yieldLaw(product.yield),
  );
  const demands = scenarios ? [] : products.map((product) => demandLaw(product.demand ?? 0));
  const rowLaw =
    scenarios &&
    demandLaw({
      type: "empirical",
      values: scenarios.map((_, row) => row),
      weights: scenarios.map((row) => row.weight ?? 1),
    });

  return (count, random, scheme = SAMPLING_SCHEMES["monte-carlo"]) => {
    const weights = new Float64Array(count).fill(1 / count);
    const shared = scheme(count, random).map(sharedYield.quantile);
    const yields = ownYields.map((law) => (law ? scheme(count, random).map(law.quantile) : shared));
    if (!scenarios || !rowLaw) {
      return { weights, yields, demands: demands.map((law) => scheme(count, random).map(law.quantile)) };
    }
    const rows = Array.from(scheme(count, random), (level) => scenarios[rowLaw.quantile(level)]);
    return sampleOfRows(problem, rows, weights, (k, s) => yields[k][s]);
  };
}

/** The scenario table itself, when it leaves nothing to chance. */
export function exactSample(problem: Problem): Sample | undefined {
  const rows = problem.scenarios?.filter((row) => row.weight !== 0);
  const yields = problem.products.map((product) => product.yield ?? problem.yield ?? 1);
  const yieldIsFixed = yields.every((share) => typeof share === "number");
  if (!rows || !(yieldIsFixed || rows.every((row) => row.yield !== undefined))) return undefined;
  const total = rows.reduce((sum, row) => sum + (row.weight ?? 1), 0);
  const weights = Float64Array.from(rows, (row) => (row.weight ?? 1) / total);
  return sampleOfRows(problem, rows, weights, (k) => yields[k] as number);
}

/** The outcomes that risk is measured on: the scenario table, or else a Latin hypercube fixed by the seed. */
export function riskSample(problem: Problem, seed: number, count = 4000): Sample {
  return (
    exactSample(problem) ??
    createSampler(problem)(count, randomStream(seed, "risk"), SAMPLING_SCHEMES["latin-hypercube"])
  );
}

function sampleOfRows(
  problem: Problem,
  rows: Scenario[],
  weights: Float64Array,
  unstatedYield: (product: number, outcome: number) => number,
): Sample {
  return {
    weights,
    demands: problem.products.map(({ id }) => weights.map((_, s) => rows[s].demand[id])),
    yields: problem.products.map((_, k) => weights.map((_, s) => rows[s].yield ?? unstatedYield(k, s))),
  };
}
