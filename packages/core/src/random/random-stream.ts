import seedrandom from "seedrandom";

/** Uniform on [0, 1). */
export type Random = () => number;

/** The stream for one purpose, such as `randomStream(seed, "sample", 7)`. Streams do not disturb each other. */
export function randomStream(seed: number, ...purpose: (string | number)[]): Random {
  return seedrandom.alea([seed, ...purpose].join("/"));
}
