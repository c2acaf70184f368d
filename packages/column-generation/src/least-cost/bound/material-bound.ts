import type { Instance } from "@skive/core";
import { byMaterial, itemsFor, maxOf, minOf, type Plane, sumOf, withItems } from "@skive/core/internal";
import type { Certificate } from "../../loop/generate-columns.js";
import { bestQuantity, certify, type Duals, type Relaxation } from "./duals.js";

const BISECTIONS = 50;

/**
 * The bound if stock could be cut anywhere. For each material, one price per unit of width then matches supply to
 * demand, and every cheaper item earns the difference. It needs no solver, and is where column generation starts.
 */
export function materialBound(relaxation: Relaxation): Certificate<Duals> {
  const { instance, secondStage } = relaxation;
  const { products, unitCost } = instance;
  const { curves, coupling } = secondStage;
  const plane: Plane = coupling?.cut(curves.map((curve) => bestQuantity(curve, 0))) ?? {
    constant: 0,
    slopes: curves.map(() => 0),
  };
  const stock = new Float64Array(instance.stock.length);
  const unitPrices = products.map(() => 0);
  for (const members of byMaterial([...products.keys()], (k) => products[k].material)) {
    const items = itemsFor(instance, products[members[0]]);
    const own = { ...withItems(instance, items), products: members.map((k) => products[k]) };
    const costs = costsWithSetups(own);
    const wantedAt = (rate: number): number =>
      sumOf(
        members,
        (k) =>
          products[k].width * bestQuantity(curves[k], unitCost + rate * products[k].width + plane.slopes[k]),
      );
    const firstSaving = (k: number): number =>
      curves[k].cost(0) - curves[k].cost(1) - plane.slopes[k] - unitCost;
    const highest = maxOf(members, (k) => firstSaving(k) / products[k].width);
    const rate = marginalRate(own, costs, wantedAt, highest);
    for (const k of members) unitPrices[k] = unitCost + rate * products[k].width;
    for (const [n, item] of items.entries())
      if (own.stock[n] < Infinity) stock[item] = Math.max(0, rate * own.widths[n] - costs[n]);
  }
  return certify(relaxation, { stock, setup: 0, products: unitPrices, plane });
}

/** The price of a unit of width at which the items that cost less just cover the width that is then wanted. */
function marginalRate(
  { widths, stock }: Instance,
  costs: Float64Array,
  wantedAt: (rate: number) => number,
  highestUseful: number,
): number {
  const rates = costs.map((cost, item) => cost / widths[item]);
  const isShort = (rate: number): boolean =>
    wantedAt(rate) > sumOf(widths, (width, item) => (costs[item] < rate * width ? width * stock[item] : 0));
  // Above the dearest item and the most that a first unit saves, a higher rate changes nothing.
  const unlimitedRate = minOf(rates, (rate, item) => (stock[item] === Infinity ? rate : Infinity));
  let high = Math.min(unlimitedRate, Math.max(0, highestUseful, maxOf(rates, Math.abs)));
  // No rate below the cheapest item's does better than that one, and the set-up shares rely on it.
  let low = Math.min(high, minOf(rates, Math.abs));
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
export function costsWithSetups(instance: Instance): Float64Array {
  const { widths, stock, itemCosts, products, setupCost, setupCostPerItem } = instance;
  const widest = maxOf(products, ({ width }) => width);
  const cheapest = minOf(itemCosts, (cost, item) => cost / widths[item]);
  return itemCosts.map(
    (cost, item) =>
      cost +
      setupCostPerItem / stock[item] +
      widths[item] * Math.min(cheapest, setupCost / (widest * stock[item])),
  );
}
