import { deepStrictEqual } from "node:assert";
import { type JobRunner, paperStudy, type Row, runStudy, type Study, threadRunner } from "@skive/studies";
import { redisRunner } from "@skive/studies/redis";
import { type Benchmark, type Target, table, timed } from "../measure.js";
import { Cluster } from "./cluster.js";

const WANTED_SPEED_UP = 1.8;
const STUDY = paperStudy("step-size", { runs: 6 });
const WARM_UP = paperStudy("step-size", { runs: 1, seed: 100 });
const EMPTY_JOBS = 1000;

interface Timing {
  rows: Row[];
  seconds: number;
}

export const benchmark: Benchmark = {
  summary: "a study on one worker and on two, and the cost of a job beside the queue's",
  async run(): Promise<Target[]> {
    const cluster = await Cluster.start();
    try {
      const row = table("Where", "Jobs", "Seconds", "Mean CPU seconds of a job");
      const measure = async (where: string, runner: JobRunner): Promise<Timing> => {
        await runStudy(WARM_UP, { runner });
        const { value, seconds } = await timed(() => runStudy(STUDY, { runner }));
        await runner.close();
        row(where, value.rows.length, seconds.toFixed(1), jobSeconds(value.rows).toFixed(2));
        return { rows: value.rows, seconds };
      };
      const threads = [
        await measure("1 thread", threadRunner(1)),
        await measure("2 threads", threadRunner(2)),
      ];
      await cluster.addWorker();
      const workers = [await measure("Redis, 1 worker", await redisRunner(cluster.url))];
      const overhead = await queueOverhead(cluster);
      await cluster.addWorker();
      workers.push(await measure("Redis, 2 workers", await redisRunner(cluster.url)));
      checkSameRows([...threads, ...workers]);

      const cost = table("For each job", "Milliseconds");
      for (const [part, seconds] of Object.entries(overhead)) cost(part, (seconds * 1000).toFixed(2));
      const limit =
        jobSeconds(threads[0].rows) / Math.max(overhead["Redis's CPU"], overhead["submitter's CPU"]);
      console.log(`\nOne Redis and one submitter could keep about ${Math.round(limit)} such workers busy.`);
      return [speedUp("threads", threads), speedUp("Redis workers", workers)];
    } finally {
      await cluster.stop();
    }
  },
};

function jobSeconds(rows: Row[]): number {
  return rows.reduce((sum, row) => sum + (row.seconds ?? 0), 0) / rows.length;
}

function speedUp(kind: string, [one, two]: Timing[]): Target {
  const ratio = one.seconds / two.seconds;
  return {
    claim: `Two ${kind} are ${WANTED_SPEED_UP} times as fast as one`,
    measured: `${ratio.toFixed(2)} times`,
    met: ratio >= WANTED_SPEED_UP,
  };
}

function checkSameRows(timings: Timing[]): void {
  const [first, ...others] = timings.map(({ rows }) => rows.map((row) => ({ ...row, seconds: 0 })));
  for (const rows of others) deepStrictEqual(rows, first);
  if (first.some((row) => row.objective === null)) throw new Error("A job gave no plan.");
}

/** Seconds for each job, from jobs that carry the same data and stop at once. */
async function queueOverhead(cluster: Cluster): Promise<Record<string, number>> {
  const [{ labels, job }] = STUDY.trials;
  const trials = Array.from({ length: EMPTY_JOBS }, (_, seed) => ({
    labels,
    job: { ...job, settings: { seed, timeLimit: 0 } },
  }));
  const empty: Study = { ...STUDY, trials };
  const runner = await redisRunner(cluster.url);
  const [redisBefore, ownBefore] = [cluster.cpuSeconds(), process.cpuUsage()];
  const { value, seconds } = await timed(() => runStudy(empty, { runner }));
  const { user, system } = process.cpuUsage(ownBefore);
  await runner.close();
  return {
    "worker's time outside the solve": seconds / EMPTY_JOBS - jobSeconds(value.rows),
    "Redis's CPU": (cluster.cpuSeconds() - redisBefore) / EMPTY_JOBS,
    "submitter's CPU": (user + system) / 1e6 / EMPTY_JOBS,
  };
}
