import { WHOLE_TOLERANCE } from "@skive/column-generation/internal";
import { longestRun } from "@skive/core";
import { sumOf, takeFrom } from "@skive/core/internal";
import { type Column, type Run, runOf } from "./column.js";
import type { StockInstance } from "./instance.js";

/** A column's reduced cost is its cost − its pieces' duals − its bar's dual + the duals of the cuts that it is in. */
export interface Duals {
  pieces: Float64Array;
  bars: Float64Array;
  cuts: Float64Array;
}

/** The plans that hold certain runs. Its limits are on what is added to those. */
export interface TreeNode {
  readonly runs: readonly Run[];
  readonly spent: number;
  /** For each piece, how many more are useful. */
  readonly wanted: Float64Array;
  readonly stock: Float64Array;
  /** The fewest of a bar that must be cut. */
  readonly leastBars: ReadonlyMap<number, number>;
  /** The most repeats of a column, by its key. */
  readonly caps: ReadonlyMap<string, Run>;
  /** On the node's plans that beat the incumbent. */
  bound: number;
  /** The best duals known at which no column of such a plan improves, unless it is capped. */
  centre: Duals;
}

export function rootNode({ pieces, bars }: StockInstance): TreeNode {
  const zeros = (length: number): Float64Array => new Float64Array(length);
  return {
    runs: [],
    spent: 0,
    wanted: Float64Array.from(pieces, (piece) => piece.useful),
    stock: Float64Array.from(bars, (bar) => bar.stock),
    leastBars: new Map(),
    caps: new Map(),
    bound: 0,
    centre: { pieces: zeros(pieces.length), bars: zeros(bars.length), cuts: zeros(0) },
  };
}

/** The most repeats that the node's stock and orders have room for. */
export function roomFor({ bar, pattern }: Column, node: Pick<TreeNode, "wanted" | "stock">): number {
  return Math.min(node.stock[bar], longestRun(pattern, node.wanted));
}

/** The node with the whole part of each run added, as far as there is room for it. */
export function withRuns(node: TreeNode, runs: readonly Run[]): TreeNode {
  const left = { wanted: node.wanted.slice(), stock: node.stock.slice() };
  const [leastBars, caps] = [new Map(node.leastBars), new Map(node.caps)];
  const added: Run[] = [];
  for (const run of runs) {
    const cap = caps.get(run.key)?.repeat ?? Infinity;
    const repeat = Math.min(Math.floor(run.repeat + WHOLE_TOLERANCE), cap, roomFor(run, left));
    if (repeat === 0) continue;
    added.push(runOf(run, repeat));
    takeFrom(left.wanted, run.pattern, repeat);
    left.stock[run.bar] -= repeat;
    if (cap < Infinity) caps.set(run.key, runOf(run, cap - repeat));
    const owed = (leastBars.get(run.bar) ?? 0) - repeat;
    if (owed > 0) leastBars.set(run.bar, owed);
    else leastBars.delete(run.bar);
  }
  const spent = node.spent + sumOf(added, (run) => run.cost * run.repeat);
  return { ...node, ...left, leastBars, caps, spent, runs: node.runs.concat(added) };
}

/** Caps only steer the tree, so a plan that is finished by other means need not keep to them. */
export function uncapped(node: TreeNode): TreeNode {
  return { ...node, caps: new Map() };
}

/** Of the plan that holds the node's runs and no more. Infinity if it misses a service level. */
export function costOf({ pieces }: StockInstance, { spent, wanted }: TreeNode): number {
  return spent + sumOf(pieces, ({ shortfall }, k) => shortfall.cost(wanted[k]));
}
