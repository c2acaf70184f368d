import { type Lot, patternOfCounts, type Run } from "@skive/core";
import type { Search } from "./search.js";

/** The inverse of `toRuns`. The runs must use only items that are in the search's instance. */
export function lotsOfRuns({ problem, instance }: Search, runs: readonly Run[]): Lot[] {
  const items = new Map(Array.from(instance.itemSources, (source, item) => [problem.items[source].id, item]));
  return runs.map(({ product, repeat, pieces }) => ({
    pattern: patternOfCounts(pieces.map(({ item, count }) => [items.get(item) as number, count])),
    product: problem.products.findIndex(({ id }) => id === product),
    repeat,
  }));
}
