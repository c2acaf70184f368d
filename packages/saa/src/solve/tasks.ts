import { columnGenerationTasks } from "@skive/column-generation/internal";
import { cuttingTasks } from "@skive/cutting/internal";
import type { Task } from "@skive/search";
import type { TaskKind } from "@skive/search/internal";
import type { MipSolver } from "@skive/solver-adapters";
import { swarmTask } from "../two-phase/pool/swarm-task.js";
import { replicationTask } from "../two-phase/saa/replication-task.js";

const KINDS: TaskKind<never, unknown>[] = [
  ...columnGenerationTasks,
  ...cuttingTasks,
  swarmTask,
  replicationTask,
];

/** Does one task on this thread. An `Executor` calls it at its far end. */
export function runTask(task: Task, solver: MipSolver): unknown {
  const kind = KINDS.find(({ name }) => name === task.name);
  if (!kind) throw new Error(`There is no task called "${task.name}".`);
  return kind.run(task.input as never, solver);
}
