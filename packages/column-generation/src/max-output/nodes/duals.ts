import type { Instance } from "@skive/core";
import { widthDuals } from "./simple-bounds.js";

/** Of the master's rows. */
export interface OutputDuals {
  /** Of a piece; never negative. */
  stock: Float64Array;
  /** Taken off a unit's value: positive where a product is held down, negative where it is held up. */
  products: Float64Array;
  /** Never negative. Cuts made since have none. */
  cuts: Float64Array;
}

/** Each piece at what its width could give. */
export function materialDuals(instance: Instance): OutputDuals {
  return {
    stock: widthDuals(instance, instance.stock),
    products: new Float64Array(instance.products.length),
    cuts: new Float64Array(0),
  };
}

/** Scales the duals, so that every column is dearer by a factor. */
export function scaled({ stock, products, cuts }: OutputDuals, factor: number): OutputDuals {
  return { stock: stock.map((price) => price * factor), products, cuts: cuts.map((price) => price * factor) };
}
