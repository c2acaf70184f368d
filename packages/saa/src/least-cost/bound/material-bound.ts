import type { Instance } from "@skive/core";
import { bestQuantity, type Certificate, certify, type Duals, type Relaxation } from "./duals.js";

const BISECTIONS = 50;

/**
 * The bound if stock could be cut anywhere. One price per unit of width then clears the market, and every
 * cheaper item earns the difference. It needs no solver, and is where column generation starts.
 */
export function materialBound(relaxation: Relaxation): Certificate {
  const { instance, secondStage } = relaxation;
  const { widths, stock, products, unitCost } = instance;
  const { curves, coupling } = secondStage;
  const plane: Duals["plane"] = coupling?.cut(curves.map((curve) => bestQuantity(curve, 0))) ?? {
    constant: 0,
    slopes: curves.map(() => 0),
  };
  const costs = costsWithSetups(instance);
  const worthAt = (rate: number): number[] => products.map(({ width }) => unitCost + rate * width);

  const isShort = (rate: number): boolean => {
    const supply = widths.reduce(
      (sum, width, item) => (costs[item] < rate * width ? sum + width * stock[item] : sum),
      0,
    );
    const demand = worthAt(rate).reduce(
      (sum, worth, k) => sum + products[k].width * bestQuantity(curves[k], worth + plane.slopes[k]),
      0,
    );
    return demand > supply;
  };
  // Above the dearest item and the most that a first unit saves, a higher rate changes nothing.
  let high = curves.reduce(
    (rate, { cost }, k) =>
      Math.max(rate, (cost(0) - cost(1) - plane.slopes[k] - unitCost) / products[k].width),
    0,
  );
  high = widths.reduce((rate, width, item) => Math.max(rate, costs[item] / width), high);
  high = widths.reduce(
    (rate, width, item) => (stock[item] === Infinity ? Math.min(rate, costs[item] / width) : rate),
    high,
  );
  // No rate below the cheapest item's does better than that one, and the set-up shares rely on it.
  let low = Math.min(
    high,
    widths.reduce((rate, width, item) => Math.min(rate, costs[item] / width), Infinity),
  );
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isShort(middle)) low = middle;
    else high = middle;
  }

  const prices = widths.map((width, item) =>
    stock[item] === Infinity ? 0 : Math.max(0, low * width - costs[item]),
  );
  return certify(relaxation, { stock: prices, setup: 0, worth: worthAt(low), plane });
}

/**
 * A run is no longer than the stock of any item in it, so a piece can be charged its share of the set-up over its
 * own stock. The share is its width over the widest product's. Shares then sum to more than 1 only in a pattern
 * with trim, and the cap below keeps that excess within what the trim itself is worth.
 */
function costsWithSetups({
  widths,
  stock,
  itemCosts,
  products,
  setupCost,
  setupCostPerItem,
}: Instance): Float64Array {
  const widest = products.reduce((most, { width }) => Math.max(most, width), 0);
  const cheapest = itemCosts.reduce((least, cost, item) => Math.min(least, cost / widths[item]), Infinity);
  return itemCosts.map(
    (cost, item) =>
      cost +
      setupCostPerItem / stock[item] +
      widths[item] * Math.min(cheapest, setupCost / (widest * stock[item])),
  );
}
