import { availableParallelism } from "node:os";
import type { Job } from "./job.js";
import { ATTEMPTS, JobPool } from "./job-pool.js";
import type { Outcome } from "./measures.js";
import type { JobRunner } from "./runner.js";

/** Runs jobs on this machine's threads. */
export function threadRunner(threads: number = availableParallelism()): JobRunner {
  const pool = new JobPool(threads);

  const attempt = async (job: Job, signal: AbortSignal, left: number): Promise<Outcome> => {
    try {
      return { measures: await pool.run(job, signal) };
    } catch (error) {
      if (left > 1 && !signal.aborted) return attempt(job, signal, left - 1);
      return { error: error instanceof Error ? error.message : String(error) };
    }
  };

  return {
    async run(jobs, onOutcome, signal): Promise<void> {
      const waiting = jobs.entries();
      const lane = async (): Promise<void> => {
        for (const [id, job] of waiting) {
          const outcome = await attempt(job, signal, ATTEMPTS);
          if (signal.aborted) return;
          onOutcome(id, outcome);
        }
      };
      await Promise.all(Array.from({ length: threads }, lane));
    },
    close: () => pool.close(),
  };
}
