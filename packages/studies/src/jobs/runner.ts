import type { Job } from "./job.js";
import type { Outcome } from "./measures.js";

/** Runs jobs somewhere. Where never changes a job's measures, its time aside. */
export interface JobRunner {
  /** Gives each job's outcome once, in any order. It returns when all are given, or at an abort. */
  run(
    jobs: ReadonlyMap<string, Job>,
    onOutcome: (id: string, outcome: Outcome) => void,
    signal: AbortSignal,
  ): Promise<void>;
  /** Drops whatever it still holds of a study that has ended, or is to start afresh. */
  forget?(ids: readonly string[]): Promise<void>;
  close(): Promise<void>;
}
