import type { Pattern } from "@skive/core";
import type { TaskKind } from "../search/executor.js";
import type { Search } from "../search/search.js";
import { Root } from "./bound/root.js";
import { rework } from "./improve/rework.js";

export { searchLeastCost } from "./search-least-cost.js";

export const leastCostTasks: TaskKind<never, unknown>[] = [rework];

/** Raises the search's bound by column generation, and offers no plan. */
export async function boundLeastCost(search: Search, deadline: number): Promise<void> {
  await withRoot(search, deadline, () => undefined);
}

/** What one more piece of each of the instance's items would save, beyond its cost, by the LP over all patterns. */
export function stockPrices(search: Search, deadline: number): Promise<Float64Array> {
  return withRoot(search, deadline, (root) => root.certificate.duals.stock);
}

/** The patterns that column generation finds on the way to its bound. */
export function promisingPatterns(search: Search, deadline: number): Promise<Pattern[]> {
  return withRoot(search, deadline, (root) => root.master.offers.map((offer) => offer.pattern));
}

async function withRoot<T>(search: Search, deadline: number, read: (root: Root) => T): Promise<T> {
  search.report("finding a bound");
  const root = new Root(search);
  try {
    await root.tighten(search.plan ?? [], deadline);
    return read(root);
  } finally {
    root.dispose();
  }
}
