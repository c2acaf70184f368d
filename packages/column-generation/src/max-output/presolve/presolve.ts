import type { Instance, Lot, Target } from "@skive/core";
import { isNoHarder, mostTrim, valueStep } from "@skive/core/internal";
import { takeDominantLots } from "./dominant-lots.js";
import { pooledStock, sharedOut } from "./equal-widths.js";
import { onlyInStock } from "./in-stock.js";

/** A smaller instance with the same optimum, and the way back. */
export interface Presolved {
  /** One item for each width, only the products worth making, and the stock that the dominant lots leave. */
  instance: Instance;
  /** Whether its values, and so every plan's, are whole numbers. */
  isWhole: boolean;
  /** The output that a value in the presolved instance stands for. */
  outputOf(value: number): number;
  restore(lots: readonly Lot[]): Lot[];
}

export function presolve(original: Instance): Presolved {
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
  const fixed = takeDominantLots(pooled);
  const fixedValue = planValue(pooled, fixed);
  const { instance, lift } = onlyInStock(pooled, pooled.stock);
  return {
    instance,
    isWhole,
    outputOf: (value) => unit * (fixedValue + value),
    restore: (lots) =>
      sharedOut(original, [...fixed, ...lift(lots)]).map((lot) => ({ ...lot, product: kept[lot.product] })),
  };
}

export function planValue({ products }: Instance, lots: readonly Lot[]): number {
  return lots.reduce((sum, lot) => sum + lot.repeat * products[lot.product].value, 0);
}

/** Best value for its width first. A product is left out when another is worth as much and is no harder to make. */
function worthMaking(products: readonly Target[]): number[] {
  const replaces = (a: Target, b: Target): boolean => a.value >= b.value && isNoHarder(a, b);
  const density = (k: number): number => products[k].value / products[k].width;
  return [...products.keys()]
    .filter((k) => products[k].value > 0 && mostTrim(products[k]) >= 0)
    .filter((k) =>
      products.every((other, j) => !replaces(other, products[k]) || (j >= k && replaces(products[k], other))),
    )
    .sort((a, b) => density(b) - density(a));
}

function commonUnit(values: number[]): { unit: number; isWhole: boolean } {
  if (values.every((value) => value === values[0])) return { unit: values[0] ?? 1, isWhole: true };
  const step = valueStep(values);
  return { unit: step || Math.max(...values), isWhole: step > 0 };
}
