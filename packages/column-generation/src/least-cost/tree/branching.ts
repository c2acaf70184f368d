import { sortedBy, sumOf } from "@skive/core/internal";
import { offWhole } from "../../loop/rounding.js";
import { coefficientOf, type RunCount, type RunRow, type StockCut } from "./run-rows.js";
import type { TreeSolution } from "./whole-run-master.js";

/** Finer cuts gain little, and each brings more run lengths to price. */
const MOST_PARTS = 5;
const LEAST_VIOLATION = 0.05;
const CUTS_PER_ROUND = 40;
const LEAST_FRACTION = 0.01;

/** For each item the cut that the runs break most, and of those the worst few. */
export function violatedCuts({ runs }: TreeSolution, stocks: Float64Array): StockCut[] {
  const items = new Set(runs.flatMap(({ pattern }) => pattern.items));
  const violationOf = (cut: StockCut): number =>
    (activityOf(cut, runs) - cut.parts + 1) / Math.sqrt(cut.parts - 1);
  const cuts = [...items].flatMap((item) => {
    const stock = stocks[item];
    const own = Array.from({ length: MOST_PARTS - 1 }, (_, n) => ({ item, stock, parts: n + 2 }));
    const [worst] = sortedBy(own, (cut) => -violationOf(cut));
    return stock < Infinity && violationOf(worst) > LEAST_VIOLATION ? worst : [];
  });
  return sortedBy(cuts, (cut) => -violationOf(cut)).slice(0, CUTS_PER_ROUND);
}

/** The fractional count whose rounding would move the most units, with its value. */
export function fractionalCount({ runs }: TreeSolution): { count: RunCount; value: number } | undefined {
  let best: { count: RunCount; value: number; score: number } | undefined;
  for (const product of [undefined, ...new Set(runs.map((run) => run.product))]) {
    const own = runs.filter((run) => (product ?? run.product) === run.product);
    const lengths = sortedBy(new Set(own.map(({ run }) => run)), (run) => run);
    for (const [n, length] of lengths.entries()) {
      // Any threshold above the next shorter run counts the same runs. Halfway, both branches have to move.
      const shorter = lengths[n - 1] ?? 0;
      const count = { product, from: n === 0 ? 1 : Math.ceil((shorter + length + 1) / 2) };
      const value = activityOf(count, own);
      const score = offWhole(value) * (length - shorter);
      if (offWhole(value) > LEAST_FRACTION && score > (best?.score ?? 0)) best = { count, value, score };
    }
  }
  return best;
}

function activityOf(row: RunRow, runs: TreeSolution["runs"]): number {
  return sumOf(runs, (run) => run.share * coefficientOf(row, run));
}
