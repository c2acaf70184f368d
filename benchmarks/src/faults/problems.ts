import type { Problem } from "@skive/core";

/** Whole numbers spread evenly but irregularly from `least` to `most`, by steps of the golden ratio. */
function spread(count: number, least: number, most: number, shift = 0): number[] {
  return Array.from(
    { length: count },
    (_, n) => least + Math.floor(((n * 0.6180339887 + shift) % 1) * (most - least)),
  );
}

/** A plant with uncertain demand, and stock for a little more than the mean of it. */
export function plant(itemCount: number, productCount: number, meanDemand: number, shift = 0): Problem {
  const available = Math.ceil((1.2 * productCount * meanDemand * 1500) / (itemCount * 350));
  return {
    version: 1,
    items: spread(itemCount, 40, 660, shift).map((width, i) => ({
      id: `R${i}`,
      width,
      available,
      cost: width / 8,
    })),
    products: spread(productCount, 1000, 2000, shift).map((width, k) => ({
      id: `W${k}`,
      width,
      demand: { type: "poisson", mean: meanDemand },
      surplusCost: width / 5,
      shortageCost: width / 2,
    })),
    yield: { type: "normal", mean: 0.9, sd: 0.02 },
    costs: { production: 30, setup: 60 },
  };
}

/** Max output from single pieces that go about three to a unit, which leaves no room for trim. */
export function looseStock(pieceCount: number): Problem {
  const widths = spread(pieceCount, 250_000, 420_000);
  return {
    version: 1,
    items: widths.map((width, i) => ({ id: `P${i}`, width: width + ((i * i) % 997), available: 1 })),
    products: [{ id: "unit", width: 1_000_000 }],
  };
}
