import {
  fromMillionths,
  greatestCommonDivisor,
  type Instance,
  type Lot,
  type Target,
  toMillionths,
} from "@skive/core";
import { pooledStock, sharedOut } from "./equal-widths.js";
import { onlyInStock } from "./in-stock.js";
import { takeSureLots } from "./sure-lots.js";

/** A smaller instance with the same optimum, and the way back. */
export interface Reduction {
  /** One item for each width, only the products worth making, and the stock that the sure lots leave. */
  instance: Instance;
  /** Whether its values, and so every plan's, are whole numbers. */
  isWhole: boolean;
  /** The output that a value in the reduced instance stands for. */
  outputOf(value: number): number;
  restore(lots: readonly Lot[]): Lot[];
}

export function reduce(original: Instance): Reduction {
  const kept = worthMaking(original.products);
  const { unit, isWhole } = commonUnit(kept.map((k) => original.products[k].value));
  const pooled: Instance = {
    ...original,
    stock: pooledStock(original),
    products: kept.map((k) => {
      const product = original.products[k];
      const value = isWhole ? Math.round(product.value / unit) : product.value / unit;
      return { ...product, value };
    }),
  };
  const sure = takeSureLots(pooled);
  const sureValue = planValue(pooled, sure);
  const { instance, lift } = onlyInStock(pooled, pooled.stock);
  return {
    instance,
    isWhole,
    outputOf: (value) => unit * (sureValue + value),
    restore: (lots) =>
      sharedOut(original, [...sure, ...lift(lots)]).map((lot) => ({ ...lot, product: kept[lot.product] })),
  };
}

export function planValue({ products }: Instance, lots: readonly Lot[]): number {
  return lots.reduce((sum, lot) => sum + lot.repeat * products[lot.product].value, 0);
}

/** Best value for its width first. A product is left out when another is worth as much and is no harder to make. */
function worthMaking(products: readonly Target[]): number[] {
  const replaces = (a: Target, b: Target): boolean =>
    a.value >= b.value && a.width <= b.width && a.maxWidth >= b.maxWidth && a.maxPieces >= b.maxPieces;
  const density = (k: number): number => products[k].value / products[k].width;
  return [...products.keys()]
    .filter((k) => products[k].value > 0 && products[k].maxWidth >= products[k].width)
    .filter((k) =>
      products.every((other, j) => !replaces(other, products[k]) || (j >= k && replaces(products[k], other))),
    )
    .sort((a, b) => density(b) - density(a));
}

function commonUnit(values: number[]): { unit: number; isWhole: boolean } {
  if (values.every((value) => value === values[0])) return { unit: values[0] ?? 1, isWhole: true };
  const millionths = values.map(toMillionths);
  const isWhole = millionths.every((n, k) => Number.isSafeInteger(n) && fromMillionths(n) === values[k]);
  return { unit: isWhole ? fromMillionths(greatestCommonDivisor(millionths)) : Math.max(...values), isWhole };
}
