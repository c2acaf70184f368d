import {
  type CostSpread,
  type Cut,
  conditionalValueAtRisk,
  evaluatePlan,
  exactSample,
  type Problem,
  type Run,
  riskSample,
} from "@skive/core";
import { dot, refuseCutting, totalCosts } from "@skive/core/internal";
import { DEFAULT_SETTINGS } from "@skive/search/internal";

export interface SpreadOptions {
  seed?: number;
  /** That of the CVaR; 0.95 unless given. */
  level?: number;
  /** Those of the plan, for a problem that cuts. */
  cuts?: readonly Cut[];
}

const QUANTILE_LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95, 0.99];
const BINS = 30;

/** Over the same outcomes as a risk-averse solve with this seed. Null for max output, which has no costs. */
export function costSpread(
  problem: Problem,
  runs: readonly Run[],
  { seed = DEFAULT_SETTINGS.seed, level = 0.95, cuts }: SpreadOptions = {},
): CostSpread | null {
  if (!cuts) refuseCutting(problem, "a cost spread that is not given the plan's cuts");
  const evaluation = evaluatePlan(problem, runs, cuts);
  if (!evaluation.costs) return null;
  const sample = riskSample(problem, seed);
  const { weights } = sample;
  const totals = totalCosts(problem, evaluation, sample);
  const sampleMean = dot(weights, totals);
  return {
    mean: evaluation.objective,
    sd: Math.sqrt(totals.reduce((sum, total, s) => sum + weights[s] * (total - sampleMean) ** 2, 0)),
    quantiles: quantiles(totals, weights),
    level,
    cvar: conditionalValueAtRisk(totals, weights, level),
    bins: histogram(totals, weights),
    outcomes: totals.length,
    exact: exactSample(problem) !== undefined,
  };
}

function quantiles(totals: Float64Array, weights: Float64Array): CostSpread["quantiles"] {
  const rising = Array.from(totals.keys()).sort((a, b) => totals[a] - totals[b]);
  let place = 0;
  let mass = weights[rising[0]];
  return QUANTILE_LEVELS.map((level) => {
    while (mass < level - 1e-10) mass += weights[rising[++place]];
    return { level, cost: totals[rising[place]] };
  });
}

function histogram(totals: Float64Array, weights: Float64Array): CostSpread["bins"] {
  const least = totals.reduce((a, b) => Math.min(a, b));
  const most = totals.reduce((a, b) => Math.max(a, b));
  if (most - least <= 1e-9 * most) return [{ from: least, to: most, chance: 1 }];
  const step = (most - least) / BINS;
  const bins = Array.from({ length: BINS }, (_, n) => ({
    from: least + n * step,
    to: least + (n + 1) * step,
    chance: 0,
  }));
  for (const [s, total] of totals.entries())
    bins[Math.min(BINS - 1, Math.floor((total - least) / step))].chance += weights[s];
  return bins;
}
