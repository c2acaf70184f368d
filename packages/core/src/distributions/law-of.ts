import jStat from "jstat";
import type { Distribution, Uncertain } from "../problem/problem.js";
import { beta } from "./beta.js";
import { lognormal, normal, triangular, uniform } from "./continuous.js";
import { negativeBinomial, poisson } from "./counts.js";
import { discreteLaw } from "./discrete.js";
import { clip, type Law } from "./law.js";

/** Demand is clipped at 0. */
export function demandLaw(demand: Uncertain): Law {
  return clippedLaw(demand, Infinity);
}

/** Yield is clipped to [0, 1]. */
export function yieldLaw(share: Uncertain): Law {
  return clippedLaw(share, 1);
}

/** The multiple of a standard error that gives a two-sided interval at this confidence. */
export function studentMultiplier(confidence: number, degreesOfFreedom: number): number {
  return jStat.studentt.inv((1 + confidence) / 2, degreesOfFreedom);
}

function clippedLaw(uncertain: Uncertain, most: number): Law {
  const law = typeof uncertain === "number" ? discreteLaw([uncertain]) : unclippedLaw(uncertain);
  if (!law.atoms) return clip(law, most);
  const { values, weights } = law.atoms;
  if (values[0] >= 0 && values[values.length - 1] <= most) return law;
  return discreteLaw(
    values.map((value) => Math.min(most, Math.max(0, value))),
    weights,
  );
}

function unclippedLaw(law: Distribution): Law {
  // A spread that a double cannot tell from none is a fixed value.
  if ("sd" in law && law.sd <= 1e-12 * Math.abs(law.mean)) return discreteLaw([law.mean]);
  if ("min" in law && law.max - law.min <= 1e-12 * Math.abs(law.max)) return discreteLaw([law.min]);
  switch (law.type) {
    case "poisson":
      return poisson(law.mean);
    case "negative-binomial":
      return negativeBinomial(law.mean, law.sd);
    case "normal":
      return normal(law.mean, law.sd);
    case "lognormal":
      return lognormal(law.mean, law.sd);
    case "beta":
      return beta(law.mean, law.sd);
    case "uniform":
      return uniform(law.min, law.max);
    case "triangular":
      return triangular(law.min, law.mode, law.max);
    case "empirical":
      return discreteLaw(law.values, law.weights);
  }
}
