import type { StopReason } from "@skive/core";
import type { TaskKind } from "@skive/search/internal";
import type { CuttingSearch } from "./job/cutting-search.js";

export const cuttingTasks: TaskKind<never, unknown>[] = [];

export async function searchCutting(search: CuttingSearch): Promise<StopReason> {
  return search.stopReason ?? "no-improvement";
}
