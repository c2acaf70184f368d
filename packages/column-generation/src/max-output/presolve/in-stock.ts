import type { Instance, Lot } from "@skive/core";
import { withItems } from "@skive/core/internal";
import { renumbered } from "../../loop/renumbered.js";

/** An instance of only the items that this stock holds, and a way to put its lots in the full one's terms. */
export function onlyInStock(
  full: Instance,
  stock: Float64Array,
): { instance: Instance; lift: (lots: readonly Lot[]) => Lot[] } {
  const items = [...stock.keys()].filter((item) => stock[item] > 0);
  return {
    instance: withItems(full, items, stock),
    lift: (lots) => lots.map((lot) => renumbered(lot, (n) => items[n])),
  };
}
