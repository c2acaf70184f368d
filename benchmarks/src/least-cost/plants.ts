import { type Distribution, type Problem, randomStream } from "@skive/core";

export interface PlantSize {
  items: number;
  products: number;
  /** Multiplies the stock and the demand. */
  counts?: number;
  /** Multiplies the demand alone. */
  demand?: number;
  decimalPlaces?: number;
  /** Replaces the distributions with a table of this many rows. */
  scenarios?: number;
}

/** A plant whose leftovers vary in price, and whose demand takes about two thirds of them. */
export function generatePlant(size: PlantSize, seed = 1): Problem {
  const { counts = 1, demand = 1, decimalPlaces = 0, scenarios } = size;
  const random = randomStream(seed, "plant", size.items, size.products);
  const between = (low: number, high: number): number => low + random() * (high - low);
  const width = (low: number, high: number): number => Number(between(low, high).toFixed(decimalPlaces));

  const items = Array.from({ length: size.items }, (_, n) => {
    const itemWidth = width(100, 900);
    return {
      id: `R${n}`,
      width: itemWidth,
      available: Math.round(between(5, 80) * counts),
      cost: Math.round(itemWidth * between(10, 20)) / 100,
    };
  });
  const material = items.reduce((sum, item) => sum + item.width * item.available, 0);
  const means: number[] = [];
  const products = Array.from({ length: size.products }, (_, k) => {
    const productWidth = width(1100, 2600);
    const mean = Math.round((demand * between(0.5, 0.7) * material) / size.products / productWidth) + 1;
    const sd = 0.15 * mean + Math.sqrt(mean);
    const laws: Distribution[] = [
      { type: "poisson", mean },
      { type: "normal", mean, sd },
      { type: "negative-binomial", mean, sd },
    ];
    means.push(mean);
    return {
      id: `W${k}`,
      width: productWidth,
      demand: scenarios ? undefined : laws[k % laws.length],
      surplusCost: Math.round(productWidth / 10),
      shortageCost: Math.round(productWidth * between(0.5, 0.8)),
    };
  });
  const week = (): NonNullable<Problem["scenarios"]>[number] => ({
    yield: between(0.88, 0.98),
    demand: Object.fromEntries(products.map(({ id }, k) => [id, Math.round(means[k] * between(0.7, 1.3))])),
  });
  return {
    version: 1,
    items,
    products,
    yield: { type: "beta", mean: 0.93, sd: 0.02 },
    costs: { production: 30, setup: 60 },
    scenarios: scenarios ? Array.from({ length: scenarios }, week) : undefined,
  };
}
