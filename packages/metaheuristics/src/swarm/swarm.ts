import type { Random } from "@skive/core";

/** The function to minimise. It must not keep or change `position`. NaN counts as the worst value. */
export type Objective = (position: Float64Array) => number;

/** What an optimiser sees of a search. Every array is updated in place. */
export interface Swarm {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly positions: readonly Float64Array[];
  /** The objective at each position. */
  readonly values: Float64Array;
  /** The best position seen so far. */
  readonly best: Float64Array;
  readonly random: Random;
}

/** A rule for moving a swarm. */
export interface Optimiser {
  readonly name: string;
  /** Allocates what it needs, and returns the step that moves every member. `elapsed` rises to 1 over the run. */
  start(swarm: Swarm): (elapsed: number) => void;
}

/** `count` vectors of zeros, as views on one buffer. */
export function vectors(count: number, dimensions: number): Float64Array[] {
  const buffer = new Float64Array(count * dimensions);
  return Array.from({ length: count }, (_, n) => buffer.subarray(n * dimensions, (n + 1) * dimensions));
}

/** Puts every member at a uniformly random point of the box. */
export function scatter({ lower, upper, positions, random }: Swarm): void {
  for (const position of positions) {
    for (let d = 0; d < position.length; d++) position[d] = lower[d] + random() * (upper[d] - lower[d]);
  }
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
