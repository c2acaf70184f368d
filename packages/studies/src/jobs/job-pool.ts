import { setMaxListeners } from "node:events";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { type Salvage, supervise, type Transport } from "@skive/search/internal";
import { Piscina } from "piscina";
import type { Job } from "./job.js";
import type { Measures } from "./measures.js";
import type { Assignment } from "./thread.js";

/** How often a job is tried before it is reported as failed. */
export const ATTEMPTS = 3;

const SALVAGE_MEASURES: Salvage<Measures, Measures> = {
  hasPlan: ({ objective }) => objective !== null,
  answer: (last, stoppedBy, secondsLater) => ({
    ...last,
    stoppedBy,
    seconds: (last.seconds ?? 0) + secondsLater,
  }),
};

/** Threads that run jobs. A solver blocks its thread, so a job never runs on the caller's. */
export class JobPool {
  readonly #threads: Piscina<Assignment, Measures>;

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

  /** An abort ends the job's thread at once. So does overrunning its time limit, which leaves its best plan. */
  run(job: Job, signal: AbortSignal): Promise<Measures> {
    setMaxListeners(0, signal);
    const { timeLimit = Infinity } = job.settings;
    if (timeLimit === Infinity) return this.#threads.run({ job }, { signal });
    return supervise(this.#transportOf(job, signal), {
      salvage: SALVAGE_MEASURES,
      deadline: (began) => began + timeLimit * 1000,
      // A job that fails is tried again, and never passed off as a row.
      onFault: (error) => {
        throw error;
      },
    });
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }

  #transportOf(job: Job, signal: AbortSignal): Transport<Measures, Measures> {
    return async (onProgress, ending) => {
      const { port1, port2: port } = new MessageChannel();
      port1.on("message", onProgress);
      try {
        const options = { signal: AbortSignal.any([signal, ending]), transferList: [port] };
        return await this.#threads.run({ job, port }, options);
      } catch (error) {
        if (!ending.aborted) throw error;
        // A report that is still on its way may hold the best plan.
        for (let sent = receiveMessageOnPort(port1); sent; sent = receiveMessageOnPort(port1))
          onProgress(sent.message);
        throw ending.reason;
      } finally {
        port1.close();
      }
    };
  }
}
