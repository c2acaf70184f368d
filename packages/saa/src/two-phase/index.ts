import type { StopReason } from "@skive/core";
import type { TaskKind } from "../search/executor.js";
import type { Search } from "../search/search.js";
import { OuterLoop } from "./outer-loop.js";
import { swarmTask } from "./pool/swarm-task.js";
import { replicationTask } from "./saa/replication-task.js";

export { meetTargets, type TargetOptions, type TargetResult } from "./meet-targets.js";
export { offerFirstPlan } from "./planning/first-plan.js";

export const twoPhaseTasks: TaskKind<never, unknown>[] = [swarmTask, replicationTask];

export function searchTwoPhase(search: Search): Promise<StopReason> {
  return new OuterLoop(search).run();
}
