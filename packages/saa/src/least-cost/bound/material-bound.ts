import type { CostCurve, Instance } from "@skive/core";
import { byMaterial, itemsFor, withItems } from "@skive/core/internal";
import { bestQuantity, type Certificate, certify, type Duals, type Relaxation } from "./duals.js";

const BISECTIONS = 50;

/**
 * The bound if stock could be cut anywhere. For each material, one price per unit of width then matches supply to
 * demand, and every cheaper item earns the difference. It needs no solver, and is where column generation starts.
 */
export function materialBound(relaxation: Relaxation): Certificate {
  const { instance, secondStage } = relaxation;
  const { products, unitCost } = instance;
  const { curves, coupling } = secondStage;
  const plane: Duals["plane"] = coupling?.cut(curves.map((curve) => bestQuantity(curve, 0))) ?? {
    constant: 0,
    slopes: curves.map(() => 0),
  };
  const stock = new Float64Array(instance.stock.length);
  const worth = products.map(() => 0);
  for (const members of byMaterial([...products.keys()], (k) => products[k].material)) {
    const items = itemsFor(instance, products[members[0]]);
    const own = { ...withItems(instance, items), products: members.map((k) => products[k]) };
    const costs = costsWithSetups(own);
    const rate = marginalRate(
      own,
      costs,
      members.map((k) => curves[k]),
      members.map((k) => plane.slopes[k]),
    );
    for (const k of members) worth[k] = unitCost + rate * products[k].width;
    for (const [n, item] of items.entries())
      if (own.stock[n] < Infinity) stock[item] = Math.max(0, rate * own.widths[n] - costs[n]);
  }
  return certify(relaxation, { stock, setup: 0, worth, plane });
}

/** The price of a unit of width at which the items that cost less just cover what is then worth making. */
function marginalRate(
  { widths, stock, products, unitCost }: Instance,
  costs: Float64Array,
  curves: readonly CostCurve[],
  slopes: readonly number[],
): number {
  const isShort = (rate: number): boolean => {
    const supply = widths.reduce(
      (sum, width, item) => (costs[item] < rate * width ? sum + width * stock[item] : sum),
      0,
    );
    const demand = products.reduce(
      (sum, { width }, k) => sum + width * bestQuantity(curves[k], unitCost + rate * width + slopes[k]),
      0,
    );
    return demand > supply;
  };
  // Above the dearest item and the most that a first unit saves, a higher rate changes nothing.
  let high = curves.reduce(
    (rate, { cost }, k) => Math.max(rate, (cost(0) - cost(1) - slopes[k] - unitCost) / products[k].width),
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
  return low;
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
