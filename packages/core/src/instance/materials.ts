import type { Instance, Target } from "./instance.js";

/** Whether the item is of the target's material. */
export function suits({ materials }: Instance, item: number, target: Target): boolean {
  return !materials || materials[item] === target.material;
}

/** The stock as one target sees it: with none of any other material. */
export function stockFor(
  instance: Instance,
  target: Target,
  stock: ArrayLike<number> = instance.stock,
): ArrayLike<number> {
  if (!instance.materials) return stock;
  return Float64Array.from(stock, (pieces, item) => (suits(instance, item, target) ? pieces : 0));
}

/** The entries in groups of one material each, in the order that the materials first appear. */
export function byMaterial<T>(entries: readonly T[], materialOf: (entry: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const entry of entries) {
    if (!groups.get(materialOf(entry))?.push(entry)) groups.set(materialOf(entry), [entry]);
  }
  return [...groups.values()];
}

/** An instance of only these items, which must rise. `stock` is in the full instance's numbering. */
export function withItems(full: Instance, items: readonly number[], stock = full.stock): Instance {
  const pick = (perItem: ArrayLike<number>): number[] => items.map((item) => perItem[item]);
  return {
    ...full,
    widths: new Float64Array(pick(full.widths)),
    stock: new Float64Array(pick(stock)),
    itemCosts: new Float64Array(pick(full.itemCosts)),
    itemSources: new Int32Array(pick(full.itemSources)),
    ...(full.materials && { materials: new Int32Array(pick(full.materials)) }),
  };
}

/** The items that a target can be made from. */
export function itemsFor(instance: Instance, target: Target): number[] {
  return [...instance.widths.keys()].filter((item) => suits(instance, item, target));
}
