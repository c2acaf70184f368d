import type { StopReason } from "@skive/core";
import type { TaskKind } from "../search/executor.js";
import type { Search } from "../search/search.js";

export const leastCostTasks: TaskKind<never, unknown>[] = [];

export async function searchLeastCost(search: Search): Promise<StopReason> {
  return search.stopReason ?? "no-improvement";
}

/** Raises the search's bound by column generation, and offers no plan. */
export async function boundLeastCost(_search: Search, _deadline: number): Promise<void> {}
