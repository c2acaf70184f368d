import { setMaxListeners } from "node:events";
import { Piscina } from "piscina";
import type { Job } from "./job.js";
import type { Measures } from "./measures.js";

/** How often a job is tried before it is reported as failed. */
export const ATTEMPTS = 3;

/** Threads that run jobs. A solver blocks its thread, so a job never runs on the caller's. */
export class JobPool {
  readonly #threads: Piscina<Job, Measures>;

  constructor(threads: number) {
    this.#threads = new Piscina({
      filename: new URL("./thread.js", import.meta.url).href,
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: 60_000,
      // A thread cannot start under some of its parent's flags, such as a piped program's --input-type.
      execArgv: [],
    });
  }

  /** An abort ends the job's thread at once. */
  run(job: Job, signal: AbortSignal): Promise<Measures> {
    setMaxListeners(0, signal);
    return this.#threads.run(job, { signal });
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }
}
