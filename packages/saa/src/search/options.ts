import type { Result } from "@skive/core";
import type { PatternGenerator } from "@skive/metaheuristics";
import type { MipSolver } from "@skive/solver-adapters";
import type { Executor } from "./executor.js";
import type { SolveSettings } from "./settings.js";

export interface SolveOptions extends SolveSettings {
  solver: MipSolver;
  /** Spreads work over threads. Without one, everything runs on the caller's. */
  executor?: Executor;
  /** Replaces the swarm in the two-phase method. It runs on the caller's thread. */
  patternGenerator?: PatternGenerator;
  /** Ends the search at its next pause, with the best plan so far. */
  signal?: AbortSignal;
  /** Called for each better plan or bound, and each new stage. */
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  /** What the search is doing, in a few plain words. */
  stage: string;
  /** Whole and verified, so it can stand as the answer if the thread has to be ended. */
  result: Result;
}
