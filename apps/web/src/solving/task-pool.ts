import type { Task } from "@skive/saa";
import { proxy } from "comlink";
import pLimit from "p-limit";
import { withEngine } from "./engine.js";
import type { TaskPool } from "./engine.worker.js";

/** Each worker holds a solver's memory, and batches are rarely wider than this. */
const MOST_WORKERS = 4;

/** Runs a search's tasks side by side, leaving a core for the page. Undefined when there are too few cores. */
export function taskPool(signal: AbortSignal): TaskPool | undefined {
  const workers = Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1);
  if (!(workers >= 2)) return undefined;
  const limit = pLimit(workers);
  return proxy((task: Task) => limit(() => withEngine((engine) => engine.runTask(task), signal)));
}
