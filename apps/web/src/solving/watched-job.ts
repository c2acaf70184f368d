import { type Supervision, supervise } from "@skive/search/internal";
import { proxy, type Remote } from "comlink";
import { withEngine } from "./engine.js";
import type { Engine, TaskPool } from "./engine.worker.js";
import { taskPool } from "./task-pool.js";

interface Watch<Progress, Answer> extends Pick<Supervision<Progress, Answer>, "salvage" | "onProgress"> {
  timeLimit: number;
  start(
    engine: Remote<Engine>,
    onProgress: (progress: Progress) => void,
    pool: TaskPool | undefined,
  ): Promise<Answer>;
}

/** A job may have both: the answer that was salvaged, and the fault that ended it. */
interface Ending<Answer> {
  answer?: Answer;
  fault?: string;
}

/** A long job under the supervisor, on a web worker. Loading the solver is not counted in its time. */
export class WatchedJob {
  readonly #stop = new AbortController();
  #began: number | undefined;

  get seconds(): number {
    return this.#began === undefined ? 0 : (Date.now() - this.#began) / 1000;
  }

  stop(): void {
    this.#stop.abort();
  }

  async run<Progress, Answer>({
    timeLimit,
    start,
    ...supervision
  }: Watch<Progress, Answer>): Promise<Ending<Answer>> {
    const { signal } = this.#stop;
    const ending: Ending<Answer> = {};
    const onFault = (error: unknown): void => {
      ending.fault = messageOf(error);
    };
    try {
      // The worker that this leaves idle is the next to be taken.
      await withEngine((engine) => engine.warmUp(), signal);
      this.#began = Date.now();
      ending.answer = await supervise<Progress, Answer>(
        (onProgress, end) => withEngine((engine) => start(engine, proxy(onProgress), taskPool(end)), end),
        { ...supervision, deadline: this.#began + timeLimit * 1000, signal, onFault },
      );
    } catch (error) {
      if (error !== signal.reason) onFault(error);
    }
    return ending;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
