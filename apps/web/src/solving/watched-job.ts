import type { Remote } from "comlink";
import { withEngine } from "./engine.js";
import type { Engine } from "./engine.worker.js";

/** A job that is this far past its time limit is inside a long solver call, and is ended. */
const GRACE_SECONDS = 0.8;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type Ending<T> =
  | { stoppedBy: "itself"; output: T }
  | { stoppedBy: "interrupt" | "time-limit" }
  | { stoppedBy: "fault"; message: string };

/** A long job that can be stopped, and that keeps its time limit. Loading the solver is not counted. */
export class WatchedJob {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  #began: number | undefined;

  get seconds(): number {
    return this.#began === undefined ? 0 : (performance.now() - this.#began) / 1000;
  }

  stop(): void {
    this.#controller.abort("interrupt");
  }

  async run<T>(timeLimit: number, job: (engine: Remote<Engine>) => Promise<T>): Promise<Ending<T>> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const output = await withEngine(async (engine) => {
        await engine.warmUp();
        this.#began = performance.now();
        const wait = Math.min(LONGEST_TIMER_MS, (timeLimit + GRACE_SECONDS) * 1000);
        timer = setTimeout(() => this.#controller.abort("time-limit"), wait);
        return job(engine);
      }, this.signal);
      return { stoppedBy: "itself", output };
    } catch (error) {
      if (this.signal.aborted) return { stoppedBy: this.signal.reason };
      return { stoppedBy: "fault", message: messageOf(error) };
    } finally {
      clearTimeout(timer);
      // Ends whatever the job handed to other workers, and marks late reports as late.
      this.#controller.abort();
    }
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
