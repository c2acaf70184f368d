import type { Instance } from "../instance/instance.js";
import { type Column, columnKey, takeFrom } from "../patterns/column.js";
import { type Pattern, patternKey, setupCostOf, unitCostOf } from "../patterns/pattern.js";
import type { Problem } from "../problem/problem.js";
import type { Run } from "./plan.js";

/** A run in an instance's terms. A list of lots is the solver's form of a plan. */
export interface Lot extends Column {
  readonly repeat: number;
}

/** Units of each product (the paper's X). */
export function unitsMade(instance: Instance, lots: readonly Lot[]): number[] {
  const made = instance.products.map(() => 0);
  for (const lot of lots) made[lot.product] += lot.repeat;
  return made;
}

export function stockLeft(instance: Instance, lots: readonly Lot[]): Float64Array {
  const left = instance.stock.slice();
  for (const { pattern, repeat } of lots) takeFrom(left, pattern, repeat);
  return left;
}

export function distinctPatterns(lots: readonly (Column | Lot)[]): Pattern[] {
  return [...new Map(lots.map((lot) => [patternKey(lot.pattern), lot.pattern])).values()];
}

/** Material, production, joints and set-ups: all that is spent before demand is known. */
export function firstStageCost(instance: Instance, lots: readonly Lot[]): number {
  const units = lots.reduce((sum, lot) => sum + lot.repeat * unitCostOf(instance, lot.pattern), 0);
  if (instance.setupCost + instance.setupCostPerItem === 0) return units;
  return distinctPatterns(lots).reduce((sum, pattern) => sum + setupCostOf(instance, pattern), units);
}

/** The lots under the problem's own ids: one run for each pattern and product, by product, longest first. */
export function toRuns(problem: Problem, instance: Instance, lots: readonly Lot[]): Run[] {
  const merged = new Map<string, Lot>();
  for (const lot of lots) {
    const key = columnKey(lot);
    merged.set(key, { ...lot, repeat: lot.repeat + (merged.get(key)?.repeat ?? 0) });
  }
  return [...merged.values()]
    .filter((lot) => lot.repeat > 0)
    .sort((a, b) => a.product - b.product || b.repeat - a.repeat)
    .map(({ pattern, product, repeat }) => ({
      product: problem.products[product].id,
      repeat,
      pieces: pattern.items.map((item, n) => ({
        item: problem.items[instance.itemSources[item]].id,
        count: pattern.counts[n],
      })),
    }));
}
