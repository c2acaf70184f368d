import jStat from "jstat";
import type { Law } from "./law.js";

const normalCdf = (z: number): number =>
  Math.abs(z) > 9 ? Number(z > 0) : jStat.erfc(-z * Math.SQRT1_2) / 2;
const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
const normalQuantile = (p: number): number => jStat.normal.inv(Math.min(1 - 1e-16, Math.max(1e-16, p)), 0, 1);

export function normal(mean: number, sd: number): Law {
  return {
    mean,
    cdf: (t) => normalCdf((t - mean) / sd),
    shortfall: (t) => (t - mean) * normalCdf((t - mean) / sd) + sd * normalDensity((t - mean) / sd),
    quantile: (p) => mean + sd * normalQuantile(p),
  };
}

export function lognormal(mean: number, sd: number): Law {
  const sigma = Math.sqrt(Math.log1p((sd / mean) ** 2));
  const score = (t: number): number => Math.log(t / mean) / sigma + sigma / 2;
  return {
    mean,
    cdf: (t) => (t <= 0 ? 0 : normalCdf(score(t))),
    shortfall: (t) => (t <= 0 ? 0 : t * normalCdf(score(t)) - mean * normalCdf(score(t) - sigma)),
    quantile: (p) => mean * Math.exp(sigma * (normalQuantile(p) - sigma / 2)),
  };
}

export function uniform(min: number, max: number): Law {
  const range = max - min;
  const mean = (min + max) / 2;
  return {
    mean,
    corners: [min, max],
    cdf: (t) => Math.min(1, Math.max(0, (t - min) / range)),
    shortfall: (t) => (t >= max ? t - mean : Math.max(0, t - min) ** 2 / (2 * range)),
    quantile: (p) => min + p * range,
  };
}

export function triangular(min: number, mode: number, max: number): Law {
  const mean = (min + mode + max) / 3;
  const rise = (max - min) * (mode - min);
  const fall = (max - min) * (max - mode);
  return {
    mean,
    corners: [min, mode, max],
    cdf(t: number): number {
      if (t <= min || t >= max) return Number(t >= max);
      return t <= mode ? (t - min) ** 2 / rise : 1 - (max - t) ** 2 / fall;
    },
    shortfall(t: number): number {
      if (t <= min || t >= max) return t >= max ? t - mean : 0;
      return t <= mode ? (t - min) ** 3 / (3 * rise) : t - mean + (max - t) ** 3 / (3 * fall);
    },
    quantile: (p) =>
      p * (max - min) <= mode - min ? min + Math.sqrt(p * rise) : max - Math.sqrt((1 - p) * fall),
  };
}
