import jStat from "jstat";
import { countAtMost } from "./bisection.js";
import type { Law } from "./law.js";

/** The law of a table. The values may come in any order and repeat; the weights need not sum to 1. */
export function discreteLaw(values: ArrayLike<number>, weights?: ArrayLike<number>): Law {
  const merged = new Map<number, number>();
  let total = 0;
  for (let n = 0; n < values.length; n++) {
    const weight = weights?.[n] ?? 1;
    if (weight > 0) merged.set(values[n], (merged.get(values[n]) ?? 0) + weight);
    total += weight;
  }
  const rising = Float64Array.from(merged.keys()).sort();
  const chances = rising.map((value) => (merged.get(value) ?? 0) / total);
  const last = rising.length - 1;

  // Entry n is the cdf, or the shortfall, at rising[n].
  const mass = new Float64Array(rising.length);
  const area = new Float64Array(rising.length);
  mass[0] = chances[0];
  for (let n = 1; n <= last; n++) {
    mass[n] = Math.min(1, mass[n - 1] + chances[n]);
    area[n] = area[n - 1] + mass[n - 1] * (rising[n] - rising[n - 1]);
  }
  mass[last] = 1;

  return {
    mean: rising[last] - area[last],
    atoms: { values: rising, weights: chances },
    cdf: (t) => mass[countAtMost(rising, t) - 1] ?? 0,
    shortfall(t: number): number {
      const n = countAtMost(rising, t) - 1;
      return n < 0 ? 0 : area[n] + mass[n] * (t - rising[n]);
    },
    quantile: (p) => rising[Math.min(last, countAtMost(mass, p * (1 - Number.EPSILON)))],
  };
}

export function poisson(mean: number): Law {
  if (mean === 0) return discreteLaw([0]);
  return countLaw(Math.floor(mean), Math.sqrt(mean), (n) => n * Math.log(mean) - jStat.gammaln(n + 1));
}

export function negativeBinomial(mean: number, sd: number): Law {
  const success = mean / sd ** 2;
  const size = (mean * success) / (1 - success);
  // So near to a Poisson, the log-gammas below would be all rounding error.
  if (size > 1e7 * Math.max(1, mean)) return poisson(mean);
  const mode = Math.max(0, Math.floor(((size - 1) * (1 - success)) / success));
  return countLaw(mode, sd, (n) => jStat.gammaln(n + size) - jStat.gammaln(n + 1) + n * Math.log1p(-success));
}

/** Counts whose chance is below e^−40 of the mode's are left out. */
const NEGLIGIBLE_LOG_CHANCE = -40;
/** Where a law is wider than this many counts, neighbours share an entry, which bounds the table's size. */
const ENTRIES_PER_SD = 1000;

function countLaw(mode: number, sd: number, logChance: (n: number) => number): Law {
  const peak = logChance(mode);
  const values: number[] = [];
  const weights: number[] = [];
  for (const direction of [1, -1]) {
    for (let next = direction > 0 ? mode : mode - 1; next >= 0; ) {
      const scale = Math.min(next, Math.max(sd, Math.abs(next - mode) / 10));
      const span = Math.max(1, Math.floor(scale / ENTRIES_PER_SD));
      const middle = next + (direction * (span - 1)) / 2;
      const relative = logChance(middle) - peak;
      if (!(relative + Math.log(span) > NEGLIGIBLE_LOG_CHANCE)) break;
      values.push(middle);
      weights.push(span * Math.exp(relative));
      next += direction * span;
    }
  }
  return discreteLaw(values, weights);
}
