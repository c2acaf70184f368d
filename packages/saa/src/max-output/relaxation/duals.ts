import type { Instance } from "@skive/core";
import { widthPrices } from "../simple-bounds.js";

/** Prices on the master's rows. */
export interface Duals {
  /** Of a piece; never negative. */
  items: Float64Array;
  /** Taken off a unit's value: positive where a product is held down, negative where it is held up. */
  products: Float64Array;
  /** Never negative. Cuts made since have none. */
  cuts: Float64Array;
}

/** Each piece at what its width could give. */
export function materialDuals(instance: Instance): Duals {
  return {
    items: widthPrices(instance, instance.stock),
    products: new Float64Array(instance.products.length),
    cuts: new Float64Array(0),
  };
}

/** The point `weight` of the way from `duals` to an older `centre`. */
export function blend(duals: Duals, centre: Duals, weight: number): Duals {
  const mix = (from: Float64Array, to: Float64Array): Float64Array =>
    from.map((price, n) => (1 - weight) * price + (n < to.length ? weight * to[n] : 0));
  return {
    items: mix(duals.items, centre.items),
    products: mix(duals.products, centre.products),
    cuts: mix(duals.cuts, centre.cuts),
  };
}

/** Makes every cover dearer by a factor. */
export function scaled({ items, products, cuts }: Duals, factor: number): Duals {
  return { items: items.map((price) => price * factor), products, cuts: cuts.map((price) => price * factor) };
}
