import { randomStream } from "@skive/core";
import { type Budget, Flight, type Landscape } from "./flight.js";
import type { Optimiser } from "./swarm.js";

export interface MinimiseOptions extends Landscape, Budget {
  /** 1 unless given. */
  seed?: number;
  /** Ends the run after the present iteration, with the best so far. */
  signal?: AbortSignal;
  /** Called after each iteration. */
  onProgress?: (progress: Omit<Minimum, "position">) => void;
}

export interface Minimum {
  position: number[];
  value: number;
  evaluations: number;
  iterations: number;
}

const PAUSE_EVERY_MS = 50;

/** The lowest point that the optimiser finds in the box. */
export async function minimise(optimiser: Optimiser, options: MinimiseOptions): Promise<Minimum> {
  const { seed = 1, signal, onProgress } = options;
  const flight = new Flight(optimiser, options, options, randomStream(seed, "swarm"));
  const standing = (): Omit<Minimum, "position"> => ({
    value: flight.bestValue,
    evaluations: flight.evaluations,
    iterations: flight.iteration,
  });
  let lastPause = performance.now();
  do {
    flight.advance();
    onProgress?.(standing());
    if (signal && performance.now() - lastPause > PAUSE_EVERY_MS) {
      // An abort can only arrive while the event loop turns.
      await new Promise((resume) => setTimeout(resume));
      lastPause = performance.now();
    }
  } while (!flight.finished && !signal?.aborted);
  return { position: [...flight.best], ...standing() };
}
