import type { MessagePort } from "node:worker_threads";
import { meetTargets, type Progress, solve } from "@skive/saa";
import type { MipSolver } from "@skive/solver-adapters";
import type { Job, SolverName } from "./job.js";
import { type Measures, measuresOfResult, measuresOfTargets, noMeasures } from "./measures.js";
import { threadSeconds } from "./thread-clock.js";

export interface Assignment {
  job: Job;
  /** Is sent the measures so far: as the job begins, and then as they change. */
  port?: MessagePort;
}

const solvers: Partial<Record<SolverName, MipSolver>> = {};

async function loadSolver(name: SolverName): Promise<MipSolver> {
  const module = await (name === "glpk"
    ? import("@skive/solver-adapters/glpk")
    : import("@skive/solver-adapters/highs"));
  return module.loadSolver();
}

/** The entry of a pool's thread. */
export default async function runJob({ job, port }: Assignment): Promise<Measures> {
  const { problem, settings, solver, targets } = job;
  solvers[solver] ??= await loadSolver(solver);
  const options = { timeLimit: Infinity, ...settings, solver: solvers[solver] };
  const began = threadSeconds();
  const timed = (measures: Measures): Measures => ({ ...measures, seconds: threadSeconds() - began });
  port?.postMessage(timed({ ...noMeasures(), status: "unknown" }));
  if (targets) return timed(measuresOfTargets(await meetTargets(problem, { ...options, targets })));
  const onProgress =
    port && (({ result }: Progress): void => port.postMessage(timed(measuresOfResult(result))));
  return timed(measuresOfResult(await solve(problem, { ...options, onProgress })));
}
