import type { Task } from "@skive/search";
import type { MipSolver } from "@skive/solver-adapters";
import { Piscina } from "piscina";
import { runTask } from "../solve/tasks.js";
import { loadSolverAt } from "./load-solver.js";

let solver: MipSolver | undefined;

/** The entry point of each thread in the pool. */
export default async function run(task: Task): Promise<unknown> {
  solver ??= await loadSolverAt(Piscina.workerData);
  try {
    return runTask(task, solver);
  } catch (error) {
    // A solver that has aborted cannot be trusted with the next task.
    solver = undefined;
    throw error;
  }
}
