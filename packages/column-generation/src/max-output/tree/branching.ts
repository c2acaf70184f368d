import { type Instance, type Lot, longestRun, unitsMade } from "@skive/core";
import { offWhole, WHOLE_TOLERANCE } from "../../loop/rounding.js";
import { type TreeNode, withCap, withLots } from "../nodes/tree-node.js";

// A branching gives nodes that share out all of a node's plans and exclude its fractional lots,
// the more promising last. It gives none when it finds nothing fractional.

export function branchOnProduct(
  instance: Instance,
  parent: TreeNode,
  lots: readonly Lot[],
): TreeNode[] | undefined {
  const made = unitsMade(instance, lots);
  const weightOf = (k: number): number => offWhole(made[k]) * instance.products[k].value;
  const [k] = [...made.keys()]
    .filter(
      (k) => offWhole(made[k]) > WHOLE_TOLERANCE && parent.least[k] < made[k] && made[k] < parent.most[k],
    )
    .sort((a, b) => weightOf(b) - weightOf(a));
  if (k === undefined || made.length === 1) return undefined;
  const fewer = { ...parent, most: parent.most.with(k, Math.floor(made[k])) };
  const more = { ...parent, least: parent.least.with(k, Math.ceil(made[k])) };
  return made[k] % 1 > 0.5 ? [fewer, more] : [more, fewer];
}

export function branchOnColumn(
  instance: Instance,
  parent: TreeNode,
  lots: readonly Lot[],
): TreeNode[] | undefined {
  // A column of few items is most often the only good use of one of them, so barring it tells most.
  const weightOf = (lot: Lot): number => offWhole(lot.repeat) / lot.pattern.items.length;
  const [lot] = lots
    .filter((lot) => offWhole(lot.repeat) > WHOLE_TOLERANCE)
    .sort((a, b) => weightOf(b) - weightOf(a));
  if (!lot) return undefined;
  const repeat = Math.ceil(lot.repeat);
  const fewer = withCap(parent, { ...lot, repeat: repeat - 1 });
  if (repeat > Math.min(longestRun(lot.pattern, parent.stock), parent.most[lot.product])) return [fewer];
  return [fewer, withLots(instance, parent, [{ ...lot, repeat }])];
}
