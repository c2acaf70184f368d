import { once } from "node:events";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { type Job as QueuedJob, UnrecoverableError, WaitingError, Worker } from "bullmq";
import { type Job, parseJob } from "../jobs/job.js";
import { ATTEMPTS, JobPool } from "../jobs/job-pool.js";
import type { Measures } from "../jobs/measures.js";
import { parseAddress } from "./address.js";
import { connect, denied, isDenial, queueName, reasonOf } from "./connection.js";
import { BEAT_MS, beat } from "./heartbeat.js";

export interface WorkerOptions {
  /** Ends the worker. It hands back the jobs that it holds, for another to run. */
  signal: AbortSignal;
  /** Jobs at a time. One for each core unless given. */
  threads?: number;
  /** Called with a line for each thing that happens. No line holds a password. */
  onEvent?: (line: string) => void;
}

/** A worker that has not renewed its hold on a job for this long is taken for dead. */
const HOLD_MS = 8000;
const DEAD_WORKER_CHECK_MS = 2000;
const CLOSE_MS = 3000;

/** Runs studies' jobs from Redis until aborted. Throws a QueueError if Redis cannot be reached at the start, or denies it. */
export async function runWorker(url: string, options: WorkerOptions): Promise<void> {
  const { signal, threads = availableParallelism(), onEvent = (): void => {} } = options;
  const address = parseAddress(url);
  const { connection: client, skipVersionCheck } = await connect(address, { maxRetriesPerRequest: null });
  const pool = new JobPool(threads);
  const stopping = new AbortController();

  const process = async (queued: QueuedJob, token?: string): Promise<Measures> => {
    const job = validated(queued.data);
    onEvent(`Started ${queued.id}.`);
    try {
      return await pool.run(job, stopping.signal);
    } catch (error) {
      if (!stopping.signal.aborted) throw error;
      await queued.moveToWait(token);
      onEvent(`Handed back ${queued.id}.`);
      throw new WaitingError();
    }
  };
  const worker = new Worker(queueName(), process, {
    connection: client,
    skipVersionCheck,
    concurrency: threads,
    lockDuration: HOLD_MS,
    stalledInterval: DEAD_WORKER_CHECK_MS,
    maxStalledCount: ATTEMPTS - 1,
    runRetryDelay: DEAD_WORKER_CHECK_MS,
  });

  const denial = new AbortController();
  let lastTrouble = "";
  worker.on("completed", ({ id }, { seconds }) => onEvent(`Finished ${id} in ${seconds?.toFixed(1)} s.`));
  worker.on("failed", (job, error) => onEvent(`Failed ${job?.id}: ${address.scrub(error.message)}`));
  worker.on("stalled", (id) => onEvent(`Put back ${id}, whose worker has died.`));
  const onTrouble = (error: Error): void => {
    // A worker that can take no job must not go on saying that the queue is served.
    if (isDenial(error)) denial.abort(denied(address, error));
    const trouble = reasonOf(error, address);
    if (!denial.signal.aborted && trouble !== lastTrouble)
      onEvent(`Trouble with Redis at ${address.shown} (${trouble}). Trying again.`);
    lastTrouble = trouble;
  };
  worker.on("error", onTrouble);
  client.on("ready", () => onEvent(`Connected again to ${address.shown}.`));

  await worker.waitUntilReady();
  await beat(client).catch(onTrouble);
  const heart = setInterval(() => client.status === "ready" && beat(client).catch(onTrouble), BEAT_MS);
  const ending = AbortSignal.any([signal, denial.signal]);
  if (!ending.aborted) {
    onEvent(`Ready for jobs from queue ${queueName()} at ${address.shown}, ${threads} at a time.`);
    await once(ending, "abort");
  }
  clearInterval(heart);

  // Closing comes first, so that a job that is handed back is not taken again. With Redis gone it never ends.
  const closed = worker.close();
  stopping.abort();
  await Promise.race([closed, sleep(CLOSE_MS, undefined, { ref: false })]);
  client.disconnect();
  await pool.close();
  denial.signal.throwIfAborted();
}

/** Trying again cannot mend bad data. */
function validated(data: unknown): Job {
  try {
    return parseJob(data);
  } catch (error) {
    throw new UnrecoverableError((error as Error).message);
  }
}
