import { Pricer } from "@skive/core";
import { type Duals, limitsAtDuals, priceList, type Relaxation } from "./duals.js";

/**
 * The most units, of all products together, that the stock and set-ups could pay for at the duals' prices.
 * It is −1 when they cannot even pay for the service minimums, which proves that there is no plan.
 */
export function mostUnits(relaxation: Relaxation, duals: Duals): number {
  const { instance, secondStage } = relaxation;
  const bids = priceList(relaxation, duals).bids.map((bid) => ({ ...bid, worth: Infinity }));
  const list = { prices: duals.stock, stock: instance.stock, setupCost: duals.setup, setupCostPerItem: 0 };
  const { floors } = new Pricer({ ...instance, unitCost: 0 }).cheapest({ ...list, bids });
  const products = bids.map(({ product }, n) => ({
    ...secondStage.curves[product],
    price: Math.max(0, floors[n]),
  }));

  let budget = limitsAtDuals(instance, duals) * (1 + 1e-9) + 1e-9;
  let units = 0;
  const buy = (count: number, price: number): void => {
    if (count > 0) budget -= count * price;
    units += count;
  };
  for (const { least, price } of products) buy(least, price);
  if (budget < 0) return -1;
  for (const { least, most, price } of products.sort((a, b) => a.price - b.price)) {
    buy(price > 0 ? Math.max(0, Math.min(most - least, Math.floor(budget / price))) : most - least, price);
  }
  return units;
}
