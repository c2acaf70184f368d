import { type Instance, type Lot, longestRun, patternTotal, stockLeft, type Target } from "@skive/core";
import { type Column, columnKey, dot, mostTrim, withMostTrim } from "@skive/core/internal";
import { dominantTriples } from "../presolve/dominant-triples.js";
import { planValue } from "../presolve/presolve.js";
import { materialDuals, type OutputDuals } from "./duals.js";
import { bestDensity, ROUNDING_MARGIN, simpleBound } from "./simple-bounds.js";

/** The plans that hold some lots and keep to some limits. All limits are on what is made beyond those lots. */
export interface TreeNode {
  readonly lots: readonly Lot[];
  readonly value: number;
  readonly stock: Float64Array;
  /** By `columnKey`: a column may be made `repeat` more times at most. */
  readonly caps: ReadonlyMap<string, Lot>;
  /** Units of each product. */
  readonly least: readonly number[];
  readonly most: readonly number[];
  /** None of these plans that beats the best so far is worth more. */
  bound: number;
  /** The duals behind the best bound. */
  centre: OutputDuals;
}

export function rootNode(instance: Instance): TreeNode {
  return {
    lots: [],
    value: 0,
    stock: instance.stock,
    caps: new Map(),
    least: instance.products.map(() => 0),
    most: instance.products.map(() => Infinity),
    bound: simpleBound(instance, instance.stock),
    centre: materialDuals(instance),
  };
}

export function withLots(instance: Instance, parent: TreeNode, lots: readonly Lot[]): TreeNode {
  const caps = new Map(parent.caps);
  const least = [...parent.least];
  const most = [...parent.most];
  for (const lot of lots) {
    const cap = caps.size > 0 && caps.get(columnKey(lot));
    if (cap) caps.set(columnKey(lot), { ...cap, repeat: cap.repeat - lot.repeat });
    least[lot.product] = Math.max(0, least[lot.product] - lot.repeat);
    most[lot.product] -= lot.repeat;
  }
  const value = parent.value + planValue(instance, lots);
  const stock = stockLeft({ ...instance, stock: parent.stock }, lots);
  const bound = Math.min(parent.bound, value + simpleBound(instance, stock));
  return { lots: [...parent.lots, ...lots], value, stock, caps, least, most, bound, centre: parent.centre };
}

/** For a node with no caps: the same, less the choices that a plan worth `cutoff` does not need. */
export function withDominantLots(instance: Instance, node: TreeNode, cutoff: number): TreeNode {
  const lots = dominantTriples(instance, node.stock, cutoff - node.value);
  return lots.length > 0 ? withLots(instance, node, lots) : node;
}

export function withCap(parent: TreeNode, cap: Lot): TreeNode {
  return { ...parent, caps: new Map(parent.caps).set(columnKey(cap), cap) };
}

/** How many more times a column may be made: never if the stock or the targets rule it out, else up to any cap. */
export function limitOn(
  column: Column,
  key: string,
  { stock, caps }: TreeNode,
  widths: Float64Array,
  targets: readonly Target[],
): number {
  const target = targets[column.product];
  const run = longestRun(column.pattern, stock);
  if (run === 0 || patternTotal(column.pattern, widths) - target.width > mostTrim(target)) return 0;
  const cap = caps.get(key);
  return cap ? Math.min(run, cap.repeat) : Infinity;
}

/** The products, each narrowed to the widest unit that leaves enough material for a plan worth `cutoff`. */
export function targetsFor(
  { widths, products }: Instance,
  { stock, value }: TreeNode,
  cutoff: number,
): Target[] {
  const material = dot(widths, stock) * ROUNDING_MARGIN;
  const density = bestDensity(products);
  return products.map((target) => {
    const room = material - (cutoff / ROUNDING_MARGIN - value - target.value) / density;
    return withMostTrim(target, Math.min(mostTrim(target), Math.floor(room) - target.width));
  });
}
