import type { Random } from "../random/random-stream.js";

/** Gives `count` draws, each uniform on [0, 1), for one random variable. */
export type SamplingScheme = (count: number, random: Random) => Float64Array;

export type SamplingName = "monte-carlo" | "latin-hypercube" | "antithetic";

export const SAMPLING_SCHEMES: Readonly<Record<SamplingName, SamplingScheme>> = {
  "monte-carlo": (count, random) => new Float64Array(count).map(() => random()),

  /** One draw from each of `count` equal strata, shuffled. */
  "latin-hypercube"(count: number, random: Random): Float64Array {
    const draws = new Float64Array(count);
    for (let n = 0; n < count; n++) {
      const place = Math.floor(random() * (n + 1));
      draws[n] = draws[place];
      draws[place] = (n + random()) / count;
    }
    return draws;
  },

  /** Pairs of u and 1 − u. */
  antithetic(count: number, random: Random): Float64Array {
    const draws = new Float64Array(count);
    for (let n = 0; n < count; n++) draws[n] = n % 2 === 0 ? random() : 1 - draws[n - 1];
    return draws;
  },
};
