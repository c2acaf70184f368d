import { sumOf } from "../arithmetic/lists.js";
import { type Pattern, patternKey } from "./pattern.js";

/** A pattern, and the index of the product that it makes. */
export interface Column {
  readonly pattern: Pattern;
  readonly product: number;
}

export function columnKey({ pattern, product }: Column): string {
  return patternKey(pattern) + product;
}

/** Takes the pieces of so many units out of `stock`. A negative number puts them back. */
export function takeFrom(stock: Float64Array, { items, counts }: Pattern, units: number): void {
  for (let n = 0; n < items.length; n++) stock[items[n]] -= counts[n] * units;
}

export function totalUnits(lots: readonly { repeat: number }[]): number {
  return sumOf(lots, (lot) => lot.repeat);
}
