import { meetTargets, solve } from "@skive/saa";
import type { MipSolver } from "@skive/solver-adapters";
import type { Job, SolverName } from "./job.js";
import { type Measures, measuresOfResult, measuresOfTargets } from "./measures.js";
import { threadSeconds } from "./thread-clock.js";

const solvers: Partial<Record<SolverName, MipSolver>> = {};

async function loadSolver(name: SolverName): Promise<MipSolver> {
  const module = await (name === "glpk"
    ? import("@skive/solver-adapters/glpk")
    : import("@skive/solver-adapters/highs"));
  return module.loadSolver();
}

/** The entry of a pool's thread. */
export default async function runJob({ problem, settings, solver, targets }: Job): Promise<Measures> {
  solvers[solver] ??= await loadSolver(solver);
  const options = { timeLimit: Infinity, ...settings, solver: solvers[solver] };
  const began = threadSeconds();
  const measures = targets
    ? measuresOfTargets(await meetTargets(problem, { ...options, targets }))
    : measuresOfResult(await solve(problem, options));
  return { ...measures, seconds: threadSeconds() - began };
}
