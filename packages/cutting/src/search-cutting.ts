import type { StopReason } from "@skive/core";
import type { TaskKind } from "@skive/search/internal";
import type { CuttingSearch } from "./job/cutting-search.js";
import { searchCuttingStock } from "./stock/search-cutting-stock.js";

export const cuttingTasks: TaskKind<never, unknown>[] = [];

export async function searchCutting(search: CuttingSearch): Promise<StopReason> {
  if (search.job.orders.every((order) => order.maxSegments === 1)) await searchCuttingStock(search);
  return search.stopReason ?? "no-improvement";
}
