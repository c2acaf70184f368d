import type { Lot } from "@skive/core";

/** A lot in another instance's numbering of the items, which must keep their order. */
export function renumbered({ pattern, product, repeat }: Lot, number: (item: number) => number): Lot {
  return { pattern: { items: pattern.items.map(number), counts: pattern.counts }, product, repeat };
}
