import { offWhole, WHOLE_TOLERANCE } from "@skive/column-generation/internal";
import { sortedBy } from "@skive/core/internal";
import { type Run, runOf } from "../model/column.js";
import type { StockInstance } from "../model/instance.js";
import { roomFor, type TreeNode, withRuns } from "../model/tree-node.js";

// A branching gives nodes that share out all of a node's plans and exclude its fractional runs,
// the more promising last. It gives none when it finds nothing fractional.

/** On how many of one bar are cut, the dearest first. */
export function branchOnBar(
  { bars }: StockInstance,
  parent: TreeNode,
  runs: readonly Run[],
): TreeNode[] | undefined {
  const used = new Map<number, number>();
  for (const { bar, repeat } of runs) used.set(bar, (used.get(bar) ?? 0) + repeat);
  const fractional = [...used].filter(
    ([bar, count]) =>
      offWhole(count) > 100 * WHOLE_TOLERANCE &&
      bars[bar].cost > 0 &&
      count < parent.stock[bar] &&
      count > (parent.leastBars.get(bar) ?? 0),
  );
  if (fractional.length === 0) return undefined;
  const [[bar, count]] = sortedBy(fractional, ([bar, count]) => -bars[bar].cost * offWhole(count));
  const fewer = { ...parent, stock: parent.stock.with(bar, Math.floor(count)) };
  const more = { ...parent, leastBars: new Map(parent.leastBars).set(bar, Math.ceil(count)) };
  return count % 1 > 0.5 ? [fewer, more] : [more, fewer];
}

export function branchOnColumn(parent: TreeNode, runs: readonly Run[]): TreeNode[] | undefined {
  // The largest pieces have the fewest good columns, so settling theirs first keeps the tree narrow.
  const [run] = sortedBy(
    runs.filter(({ repeat }) => offWhole(repeat) > WHOLE_TOLERANCE),
    ({ repeat, pattern }) => pattern.items[0] - offWhole(repeat),
  );
  if (!run) return undefined;
  const repeat = Math.ceil(run.repeat);
  const fewer = { ...parent, caps: new Map(parent.caps).set(run.key, runOf(run, repeat - 1)) };
  return repeat > roomFor(run, parent) ? [fewer] : [fewer, withRuns(parent, [runOf(run, repeat)])];
}
