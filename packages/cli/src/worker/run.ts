import { runWorker } from "@skive/studies/redis";
import { interruptSignal } from "../exit/interrupt.js";
import { explainQueueError } from "../study/queue-errors.js";
import { warn } from "../terminal/streams.js";
import type { WorkerFlags } from "./flags.js";

export function run({ redis, threads }: WorkerFlags): Promise<void> {
  return runWorker(redis, { threads, signal: interruptSignal(), onEvent: warn }).catch(explainQueueError);
}
