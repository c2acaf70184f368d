import { setMaxListeners } from "node:events";
import type { Executor } from "@skive/search";
import type { Piscina } from "piscina";
import { THREAD_FLAGS, type ThreadOptions, threadCount } from "./threads.js";

export interface ThreadExecutor extends Executor {
  /** Ends the threads. Tasks that have not finished are rejected. */
  close(): Promise<void>;
}

/** An executor on a pool of threads. None starts before the first task, so a quick solve pays nothing. */
export function createThreadExecutor(options: ThreadOptions): ThreadExecutor {
  const threads = threadCount(options);
  let pool: Promise<Piscina> | undefined;
  return {
    async run(task, signal): Promise<unknown> {
      // Every waiting task listens to the one signal.
      if (signal) setMaxListeners(0, signal);
      pool ??= startPool(String(options.solverUrl), threads);
      return (await pool).run(task, { signal });
    },
    async close(): Promise<void> {
      const closing = pool;
      pool = undefined;
      await (await closing)?.destroy();
    },
  };
}

async function startPool(solverUrl: string, threads: number): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  return new Piscina({
    filename: new URL("./task-thread.js", import.meta.url).href,
    workerData: solverUrl,
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Infinity,
    recordTiming: false,
    ...THREAD_FLAGS,
  });
}
