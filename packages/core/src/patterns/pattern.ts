import type { Instance, Target } from "../instance/instance.js";
import { suits } from "../instance/materials.js";
import { accepts } from "../instance/rules.js";

/** A multiset of an instance's items: `counts[n]` pieces of `items[n]`. Items rise, so the last is the narrowest. */
export interface Pattern {
  readonly items: readonly number[];
  readonly counts: readonly number[];
}

/** The pattern with one piece for each entry. */
export function patternOf(pieces: Iterable<number>): Pattern {
  return patternOfCounts(Array.from(pieces, (item) => [item, 1]));
}

/** The pattern of (item, count) pairs, in any order and with repeats. */
export function patternOfCounts(pairs: Iterable<readonly [item: number, count: number]>): Pattern {
  const items: number[] = [];
  const counts: number[] = [];
  for (const [item, count] of [...pairs].sort((a, b) => a[0] - b[0])) {
    if (count === 0) continue;
    if (items.at(-1) === item) counts[counts.length - 1] += count;
    else {
      items.push(item);
      counts.push(count);
    }
  }
  return { items, counts };
}

/** Equal for equal patterns, and only for them. */
export function patternKey({ items, counts }: Pattern): string {
  let key = "";
  for (let n = 0; n < items.length; n++) key += `${items[n]}x${counts[n]} `;
  return key;
}

/** Σ perItem·count: with `instance.widths` the pattern's width, with prices its price. */
export function patternTotal({ items, counts }: Pattern, perItem: ArrayLike<number>): number {
  let total = 0;
  for (let n = 0; n < items.length; n++) total += perItem[items[n]] * counts[n];
  return total;
}

export function pieceCount(pattern: Pattern): number {
  return pattern.counts.reduce((sum, count) => sum + count, 0);
}

/** Of one unit: production, material and joints. */
export function unitCostOf(instance: Instance, pattern: Pattern): number {
  return instance.unitCost + patternTotal(pattern, instance.itemCosts);
}

export function setupCostOf(instance: Instance, pattern: Pattern): number {
  return instance.setupCost + instance.setupCostPerItem * pattern.items.length;
}

/** How many units of the pattern this stock can make. */
export function longestRun({ items, counts }: Pattern, stock: ArrayLike<number>): number {
  let units = Infinity;
  for (let n = 0; n < items.length; n++) units = Math.min(units, Math.floor(stock[items[n]] / counts[n]));
  return units;
}

/** It is of the target's material and reaches its width, within its limits on width and pieces. */
export function isFeasible(instance: Instance, pattern: Pattern, target: Target): boolean {
  return (
    accepts(target, patternTotal(pattern, instance.widths), pieceCount(pattern)) &&
    pattern.items.every((item) => suits(instance, item, target))
  );
}

/** Feasible with no trim. */
export function isExact(instance: Instance, pattern: Pattern, target: Target): boolean {
  return isFeasible(instance, pattern, target) && patternTotal(pattern, instance.widths) === target.width;
}

/** Feasible, and no longer so with any one piece removed. */
export function isMinimal(instance: Instance, pattern: Pattern, target: Target): boolean {
  const narrowest = instance.widths[pattern.items[pattern.items.length - 1]];
  return (
    isFeasible(instance, pattern, target) && patternTotal(pattern, instance.widths) - narrowest < target.width
  );
}

/** Minimal, and the stock holds its pieces. */
export function isProper(instance: Instance, pattern: Pattern, target: Target): boolean {
  return isMinimal(instance, pattern, target) && longestRun(pattern, instance.stock) >= 1;
}

/** The paper's δ: whether the plant rules let this pattern make this product. */
export function canMake(instance: Instance, pattern: Pattern, target: Target): boolean {
  return (instance.allowOversize ? isFeasible : isMinimal)(instance, pattern, target);
}

/** The pattern-product matrix, as the products that each pattern can make. */
export function productsByPattern(instance: Instance, patterns: readonly Pattern[]): number[][] {
  return patterns.map((pattern) =>
    instance.products.flatMap((target, k) => (canMake(instance, pattern, target) ? [k] : [])),
  );
}

/** Drops spare pieces, widest first, until none can go without falling below the target's width. */
export function repairToMinimal(instance: Instance, pattern: Pattern, target: Target): Pattern {
  let spare = patternTotal(pattern, instance.widths) - target.width;
  if (spare < instance.widths[pattern.items[pattern.items.length - 1]]) return pattern;
  return patternOfCounts(
    pattern.items.map((item, n) => {
      const dropped = Math.min(pattern.counts[n], Math.floor(spare / instance.widths[item]));
      spare -= dropped * instance.widths[item];
      return [item, pattern.counts[n] - dropped];
    }),
  );
}
