import { setTimeout as sleep } from "node:timers/promises";
import { type BulkJobOptions, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { asJson, type Job } from "../jobs/job.js";
import { ATTEMPTS } from "../jobs/job-pool.js";
import { measuresSchema, type Outcome } from "../jobs/measures.js";
import type { JobRunner } from "../jobs/runner.js";
import { parseAddress, type RedisAddress } from "./address.js";
import { type Connection, connect, denied, isDenial, QueueError, queueName, reasonOf } from "./connection.js";
import { isServed } from "./heartbeat.js";

export interface RedisRunnerOptions {
  /** Seconds to wait with no worker, or with Redis gone, before giving up. 30 unless given. */
  patience?: number;
  onWarning?: (message: string) => void;
}

const POLL_MS = 100;
const WARN_AFTER_SECONDS = 1;
const JOBS_PER_COMMAND = 100;
const WEEK = 7 * 24 * 3600;
/** Results wait in Redis for a submitter that has died, though not for ever. */
const JOB_OPTIONS: BulkJobOptions = {
  attempts: ATTEMPTS,
  removeOnComplete: { age: WEEK },
  removeOnFail: { age: WEEK },
};

/** Sends jobs to any number of workers. It and its `run` throw a QueueError when Redis or the workers are missing. */
export async function redisRunner(url: string, options: RedisRunnerOptions = {}): Promise<JobRunner> {
  const address = parseAddress(url);
  const connection = await connect(address, { enableOfflineQueue: false, commandTimeout: 10_000 });
  return new RedisRunner(connection, address, options);
}

/** It polls rather than listens, so that nothing is missed across a restart of either end. */
class RedisRunner implements JobRunner {
  readonly #queue: Queue<Job, unknown>;
  readonly #client: Redis;

  constructor(
    connection: Connection,
    private readonly address: RedisAddress,
    private readonly options: RedisRunnerOptions,
  ) {
    this.#client = connection.connection;
    this.#queue = new Queue(queueName(), connection);
    // A lost connection also fails the next poll, which reports it.
    this.#queue.on("error", () => {});
  }

  async run(
    jobs: ReadonlyMap<string, Job>,
    onOutcome: (id: string, outcome: Outcome) => void,
    signal: AbortSignal,
  ): Promise<void> {
    const { patience = 30, onWarning } = this.options;
    const open = new Map(jobs);
    let submitted = false;
    let lastHealthy = performance.now();
    let warned = false;
    while (open.size > 0 && !signal.aborted) {
      const outcomes: [string, Outcome][] = [];
      let trouble: string | undefined;
      try {
        // An idle queue with jobs still open has lost them. Adding one that is there changes nothing.
        if (!submitted || (await this.#isIdle())) await this.#submit(open);
        submitted = true;
        outcomes.push(...(await this.#finished(open)));
        if (outcomes.length === 0 && !(await isServed(this.#client)))
          trouble = `No worker is serving queue ${queueName()} at ${this.address.shown}. Start one with "skive worker --redis URL".`;
      } catch (error) {
        if (isDenial(error)) throw denied(this.address, error);
        trouble = `Redis at ${this.address.shown} is not answering (${reasonOf(error, this.address)}).`;
      }
      for (const [id, outcome] of outcomes) if (open.delete(id)) onOutcome(id, outcome);

      const waited = (performance.now() - lastHealthy) / 1000;
      if (trouble === undefined) [lastHealthy, warned] = [performance.now(), false];
      else if (waited >= patience) throw new QueueError(`${trouble} Gave up after ${patience} s.`);
      else if (waited >= WARN_AFTER_SECONDS && !warned) {
        onWarning?.(`${trouble} Waiting up to ${patience} s.`);
        warned = true;
      }
      if (open.size > 0) await sleep(POLL_MS);
    }
    await this.#withdraw(open);
  }

  async forget(ids: readonly string[]): Promise<void> {
    await Promise.allSettled(ids.map((id) => this.#queue.remove(id)));
  }

  async close(): Promise<void> {
    await this.#queue.close();
    this.#client.disconnect();
  }

  async #isIdle(): Promise<boolean> {
    return (await this.#queue.getJobCountByTypes("waiting", "active", "delayed")) === 0;
  }

  async #submit(jobs: ReadonlyMap<string, Job>): Promise<void> {
    const entries = Array.from(jobs, ([jobId, job]) => ({
      name: "solve",
      data: asJson(job),
      opts: { ...JOB_OPTIONS, jobId },
    }));
    for (let n = 0; n < entries.length; n += JOBS_PER_COMMAND)
      await this.#queue.addBulk(entries.slice(n, n + JOBS_PER_COMMAND));
  }

  async #finished(open: ReadonlyMap<string, Job>): Promise<[string, Outcome][]> {
    const outcomes: [string, Outcome][] = [];
    for (const state of ["completed", "failed"] as const) {
      for (const id of await this.#queue.getRanges([state], 0, -1)) {
        const job = open.has(id) && (await this.#queue.getJob(id));
        if (!job) continue;
        const { data: measures } = measuresSchema.safeParse(job.returnvalue);
        const error = state === "failed" ? job.failedReason : "The worker's answer is not a job's measures.";
        outcomes.push([id, measures ? { measures } : { error }]);
      }
    }
    return outcomes;
  }

  /** After an abort, frees the workers of the jobs that they have not begun. */
  async #withdraw(open: ReadonlyMap<string, Job>): Promise<void> {
    if (open.size === 0) return;
    const waiting = await this.#queue.getRanges(["waiting"], 0, -1).catch(() => []);
    await this.forget(waiting.filter((id) => open.has(id)));
  }
}
