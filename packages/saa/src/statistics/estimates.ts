import { type Estimate, studentMultiplier } from "@skive/core";

export const CONFIDENCE = 0.95;

/** A sample mean, with the degrees of freedom of its variance. */
export interface Mean {
  mean: number;
  /** Of the mean, not of one observation. */
  variance: number;
  freedom: number;
}

/** Needs at least two observations. */
export function meanOf(observations: readonly number[] | Float64Array): Mean {
  const count = observations.length;
  let [sum, squares] = [0, 0];
  for (const value of observations) sum += value;
  const mean = sum / count;
  for (const value of observations) squares += (value - mean) ** 2;
  return { mean, variance: squares / (count * (count - 1)), freedom: count - 1 };
}

export function exactly(value: number): Mean {
  return { mean: value, variance: 0, freedom: 1 };
}

/** Of two independent means. The degrees of freedom are Welch's. */
export function difference(a: Mean, b: Mean): Mean {
  const variance = a.variance + b.variance;
  const freedom = 1 / ((a.variance / variance) ** 2 / a.freedom + (b.variance / variance) ** 2 / b.freedom);
  return { mean: a.mean - b.mean, variance, freedom: variance > 0 ? freedom : 1 };
}

/** Adds Student's two-sided interval. */
export function estimateOf({ mean, variance, freedom }: Mean): Estimate {
  const margin = variance > 0 ? studentMultiplier(CONFIDENCE, freedom) * Math.sqrt(variance) : 0;
  return { mean, variance, low: mean - margin, high: mean + margin };
}
