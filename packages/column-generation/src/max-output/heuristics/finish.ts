import type { Lot } from "@skive/core";
import { dot } from "@skive/core/internal";
import type { Context, Steps } from "../nodes/context.js";
import type { TreeNode } from "../nodes/tree-node.js";
import { planValue } from "../presolve/presolve.js";
import { greedyLots } from "./greedy.js";
import { SwapSearch } from "./swap-search.js";

/** Swaps are tried only when the plan is within so many units of its bound. */
const UNITS_WITHIN_REACH = 6;
/** Greedy takes the first column within this share of the trim that an average unit can afford. */
const TRIM_SHARE = 0.5;

/** Completes a node's lots with no linear programme, and offers the plan. `patience` is in swaps weighed. */
export function* finish(context: Context, node: TreeNode, patience: number): Steps {
  const { lots, stock, value, bound } = node;
  const { instance, incumbent, resources } = context;
  context.offer(lots);
  if (!incumbent.canBeBeatenWithin(bound)) return;
  const wanted = incumbent.tighterOf(bound) - value;
  const [best] = instance.products;
  const trimPerUnit = (dot(instance.widths, stock) * best.value) / wanted - best.width;
  const greedy: Lot[] = [];
  try {
    yield* greedyLots(instance, stock, TRIM_SHARE * trimPerUnit, greedy);
  } finally {
    context.offer([...lots, ...greedy]);
  }
  const missing = wanted - planValue(instance, greedy);
  if (patience === 0 || missing <= 0 || missing > UNITS_WITHIN_REACH * best.value) return;
  const swaps = new SwapSearch(instance, stock, greedy, resources.random);
  yield* swaps.run(missing, patience);
  if (swaps.gain > 0) context.offer([...lots, ...swaps.lots]);
}
