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

export function secondsUntil(deadline: number): number {
  return Math.max(0, deadline - Date.now()) / 1000;
}

/** Abandons the job at the first pause where `isOver` holds. */
export function* until(isOver: () => boolean, work: Work<unknown>): Work {
  for (const _ of work) {
    if (isOver()) return;
    yield;
  }
}
