import type { StopReason } from "@skive/core";
import type { TaskKind } from "../search/executor.js";
import type { Search } from "../search/search.js";

export const twoPhaseTasks: TaskKind<never, unknown>[] = [];

export async function searchTwoPhase(search: Search): Promise<StopReason> {
  return search.stopReason ?? "no-improvement";
}
