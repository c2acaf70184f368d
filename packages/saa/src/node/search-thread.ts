import { once } from "node:events";
import { workerData } from "node:worker_threads";
import { InputError } from "@skive/core";
import { solve } from "../solve/solve.js";
import { loadSolverAt } from "./load-solver.js";
import type { JobRequest, Report, ThreadSetup } from "./messages.js";
import { createThreadExecutor } from "./thread-executor.js";

// The entry point of a supervised thread. It does one job, and its parent ends it and its pool.

const JOBS = {
  solve: async () => solve,
  analyze: async () => (await import("../analysis/analyze.js")).analyze,
  pool: async () => (await import("../export/pool.js")).generatePool,
};

const { solverUrl, threads, port }: ThreadSetup = workerData;
const send = (report: Report<unknown, unknown>): void => port.postMessage(report);

try {
  const solver = await loadSolverAt(solverUrl);
  const [{ job, problem, settings, deadline }] = (await once(port, "message")) as [JobRequest];
  const run = await JOBS[job]();
  const answer = await run(problem, {
    ...settings,
    timeLimit: Math.max(0, deadline - Date.now()) / 1000,
    solver,
    executor: threads > 1 ? createThreadExecutor({ solverUrl, threads }) : undefined,
    onProgress: (progress: unknown) => send({ kind: "progress", progress, sentAt: Date.now() }),
  });
  send({ kind: "answer", answer });
} catch (error) {
  if (error instanceof InputError) send({ kind: "refusal", issues: error.issues, source: error.source });
  else send({ kind: "fault", error: error instanceof Error ? error : new Error(String(error)) });
}
