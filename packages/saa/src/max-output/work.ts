import type { Random } from "@skive/core";
import type { MipSolver } from "@skive/solver-adapters";

/** A long job. It yields wherever it may be paused or abandoned. */
export type Work<Result = void> = Generator<void, Result, void>;

/** What a search draws on. */
export interface Means {
  solver: MipSolver;
  /** As a `Date.now()` value. */
  deadline: number;
  random: Random;
}

/** A little over, so that a solver never gives up while the search still sees time left. */
export function secondsUntil(deadline: number): number {
  return Math.max(0, deadline + 2 - Date.now()) / 1000;
}
