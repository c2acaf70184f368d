import jStat from "jstat";
import type { Law } from "./law.js";

/** Past this many standard deviations, jstat's tail has too few digits left. */
const FAR = 4;

const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
const normalCdf = (z: number): number =>
  z < -FAR ? farTail(-z) : z > FAR ? 1 - farTail(z) : jStat.erfc(-z * Math.SQRT1_2) / 2;
/** E[(z − Z)⁺] */
const normalShortfall = (z: number): number => z * normalCdf(z) + normalDensity(z);
const normalQuantile = (p: number): number => jStat.normal.inv(Math.min(1 - 1e-16, Math.max(1e-16, p)), 0, 1);

/** P(Z > z), by Laplace's continued fraction, which needs fewer terms the farther out z is. */
function farTail(z: number): number {
  if (z > 38) return 0;
  let fraction = z;
  for (let term = Math.ceil(5 + 100 / z); term > 0; term--) fraction = z + term / fraction;
  return normalDensity(z) / fraction;
}

export function normal(mean: number, sd: number): Law {
  return {
    mean,
    cdf: (t) => normalCdf((t - mean) / sd),
    shortfall: (t) => sd * normalShortfall((t - mean) / sd),
    above: (t) => normalCdf((mean - t) / sd),
    excess: (t) => sd * normalShortfall((mean - t) / sd),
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
    above: (t) => (t <= 0 ? 1 : normalCdf(-score(t))),
    excess: (t) => (t <= 0 ? mean - t : mean * normalCdf(sigma - score(t)) - t * normalCdf(-score(t))),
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
    above: (t) => Math.min(1, Math.max(0, (max - t) / range)),
    excess: (t) => (t <= min ? mean - t : Math.max(0, max - t) ** 2 / (2 * range)),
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
    above(t: number): number {
      if (t <= min || t >= max) return Number(t <= min);
      return t <= mode ? 1 - (t - min) ** 2 / rise : (max - t) ** 2 / fall;
    },
    excess(t: number): number {
      if (t <= min || t >= max) return t <= min ? mean - t : 0;
      return t <= mode ? mean - t + (t - min) ** 3 / (3 * rise) : (max - t) ** 3 / (3 * fall);
    },
    quantile: (p) =>
      p * (max - min) <= mode - min ? min + Math.sqrt(p * rise) : max - Math.sqrt((1 - p) * fall),
  };
}
