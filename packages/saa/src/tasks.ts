import type { MipSolver } from "@skive/solver-adapters";
import { leastCostTasks } from "./least-cost/index.js";
import { maxOutputTasks } from "./max-output/index.js";
import type { Task, TaskKind } from "./search/executor.js";
import { twoPhaseTasks } from "./two-phase/index.js";

const KINDS: TaskKind<never, unknown>[] = [...leastCostTasks, ...maxOutputTasks, ...twoPhaseTasks];

/** Does one task on this thread. An `Executor` calls it at its far end. */
export function runTask(task: Task, solver: MipSolver): unknown {
  const kind = KINDS.find(({ name }) => name === task.name);
  if (!kind) throw new Error(`There is no task called "${task.name}".`);
  return kind.run(task.input as never, solver);
}
