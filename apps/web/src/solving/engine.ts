import { type Remote, wrap } from "comlink";
import type { Engine } from "./engine.worker.js";

interface Thread {
  worker: Worker;
  engine: Remote<Engine>;
}

const idle: Thread[] = [];

/** Does `job` on a worker of its own. An abort ends the worker at once, even inside a solver call. */
export async function withEngine<T>(
  job: (engine: Remote<Engine>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  signal?.throwIfAborted();
  const thread = idle.pop() ?? startThread();
  const settled = new AbortController();
  const ended = new Promise<never>((_, reject) => {
    const untilSettled = { signal: settled.signal };
    const fail = (event: ErrorEvent): void => reject(new Error(event.message || "The solver did not load."));
    thread.worker.addEventListener("error", fail, untilSettled);
    signal?.addEventListener("abort", () => reject(signal.reason), untilSettled);
  });
  try {
    const output = await Promise.race([job(thread.engine), ended]);
    idle.push(thread);
    return output;
  } catch (error) {
    thread.worker.terminate();
    throw error;
  } finally {
    settled.abort();
  }
}

/** Loads the solver ahead of need. A failure here is left for the first solve to meet and report. */
export function warmUp(): void {
  withEngine((engine) => engine.warmUp()).catch(() => {});
}

function startThread(): Thread {
  const worker = new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" });
  return { worker, engine: wrap<Engine>(worker) };
}
