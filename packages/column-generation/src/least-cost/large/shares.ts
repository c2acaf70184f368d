import type { Instance, Lot } from "@skive/core";
import { sortedBy, sumOf, withItems } from "@skive/core/internal";
import { renumbered } from "../../loop/renumbered.js";
import type { Excerpt } from "../improve/excerpt.js";
import type { Part } from "../plan/part.js";
import { costAt, sketch } from "../plan/sketch.js";

/** Whether a share can be planned with no regard to the others' set-ups, and from any of the items. */
export function canBeSharedOut({ maxSetups, materials }: Instance): boolean {
  return maxSetups === Infinity && !materials;
}

/**
 * Splits a problem with no runs yet into likenesses of itself, of about `size` items each. The items are dealt out
 * in order of width, and each share gets an equal part of the width that the products need.
 */
export function shareOut({ instance, curves, duals }: Part, size: number): Excerpt[] {
  const count = Math.ceil(instance.stock.length / size);
  const needs = needsByShare(
    instance,
    curves.map(({ ideal }) => ideal),
    count,
  );
  return needs.flatMap((need, share): Excerpt[] => {
    const items = [...instance.stock.keys()].filter((item) => item % count === share);
    const products = [...need.keys()];
    if (products.length === 0) return [];
    const part: Part = {
      instance: { ...withItems(instance, items), products: products.map((k) => instance.products[k]) },
      lots: [],
      curves: Array.from(need, ([k, units]) => {
        const elsewhere = curves[k].ideal - units;
        return sketch((made) => costAt(curves[k], elsewhere + made), units, [], units);
      }),
      duals: {
        setup: 0,
        stock: Float64Array.from(items, (item) => duals.stock[item]),
        products: products.map((k) => duals.products[k]),
      },
    };
    const original = (lot: Lot): Lot =>
      renumbered({ ...lot, product: products[lot.product] }, (place) => items[place]);
    return [{ part, original }];
  });
}

/** For each share, its products' units. Products are laid end to end and cut, so few are split between shares. */
function needsByShare({ products }: Instance, ideals: number[], count: number): Map<number, number>[] {
  const byWidth = sortedBy(products.keys(), (k) => products[k].width);
  const dealt = sortedBy(byWidth.keys(), (place) => place % count).map((place) => byWidth[place]);
  const perShare = sumOf(products, ({ width }, k) => width * ideals[k]) / count;
  const needs = Array.from({ length: count }, () => new Map<number, number>());
  let start = 0;
  for (const k of dealt) {
    const { width } = products[k];
    const unitsBefore = (share: number): number =>
      Math.max(0, Math.min(ideals[k], Math.round((share * perShare - start) / width)));
    for (const [share, need] of needs.entries()) {
      const units = unitsBefore(share + 1) - unitsBefore(share);
      if (units > 0) need.set(k, units);
    }
    start += width * ideals[k];
  }
  return needs;
}
