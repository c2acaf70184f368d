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

  // Entry n is the chance of rising[n] or more, and the excess over it.
  const upperMass = chances.slice();
  const upperArea = new Float64Array(rising.length);
  for (let n = last - 1; n >= 0; n--) {
    upperMass[n] = Math.min(1, upperMass[n + 1] + chances[n]);
    upperArea[n] = upperArea[n + 1] + upperMass[n + 1] * (rising[n + 1] - rising[n]);
  }
  upperMass[0] = 1;

  return {
    mean: rising[0] + upperArea[0],
    atoms: { values: rising, weights: chances },
    cdf: (t) => mass[countAtMost(rising, t) - 1] ?? 0,
    shortfall(t: number): number {
      const n = countAtMost(rising, t) - 1;
      return n < 0 ? 0 : area[n] + mass[n] * (t - rising[n]);
    },
    above: (t) => upperMass[countAtMost(rising, t)] ?? 0,
    excess(t: number): number {
      const n = countAtMost(rising, t);
      return n > last ? 0 : upperArea[n] + upperMass[n] * (rising[n] - t);
    },
    quantile: (p) => rising[Math.min(last, countAtMost(mass, p * (1 - Number.EPSILON)))],
  };
}
