import {
  type CostCurve,
  type Instance,
  leastPassing,
  type PriceList,
  type SecondStage,
  type Target,
} from "@skive/core";

/** The problem as the bound sees it. */
export interface Relaxation {
  instance: Instance;
  secondStage: SecondStage;
  /** For each product, a run length that no pattern of its own exceeds in some optimal plan. */
  caps: number[];
}

/** Prices on the limits that tie patterns together. Any such prices give a valid bound. */
export interface Duals {
  /** π: what one more piece of each item would save. Never negative, and 0 for unlimited items. */
  stock: Float64Array;
  /** What one more set-up would save under `maxSetups`. Never negative. */
  setup: number;
  /** μ: what one unit of each product is worth. */
  worth: number[];
  /** A plane over the quantities made. At no plan is it above the second stage's coupling, or 0 without one. */
  plane: { constant: number; slopes: number[] };
}

/** Duals whose `worth` no pattern undercuts, with the bound that they prove. */
export interface Certificate {
  duals: Duals;
  bound: number;
}

export function relax(
  instance: Instance,
  secondStage: SecondStage,
  unmakeable: (product: number) => boolean,
): Relaxation {
  const { products } = instance;
  const curves = secondStage.curves.map((curve, k) =>
    unmakeable(k) ? { ...curve, most: curve.least } : curve,
  );
  // One set-up may serve several products, so a run is capped by all that could share its pattern.
  const caps = products.map((target) =>
    products.reduce((sum, other, k) => (canShare(instance, target, other) ? sum + curves[k].most : sum), 0),
  );
  return { instance, secondStage: { ...secondStage, curves }, caps };
}

/** Whether the number of patterns in a plan matters. */
export function hasSetups({ setupCost, setupCostPerItem, maxSetups }: Instance): boolean {
  return setupCost + setupCostPerItem > 0 || maxSetups < Infinity;
}

/** Whether one pattern might make both products. */
export function canShare({ allowOversize, widths }: Instance, a: Target, b: Target): boolean {
  const areNear = a.width === b.width || Math.abs(a.width - b.width) < widths[0];
  return a.material === b.material && (allowOversize || areNear);
}

/** The units that minimise curve + price × units; the most of them where several do. */
export function bestQuantity({ cost, least, most }: CostCurve, price: number): number {
  return leastPassing(least, most, (made) => cost(made + 1) - cost(made) + price > 0);
}

/** The Lagrangian bound. It trusts no solver: it needs only that `worth` is a floor on every pattern's price. */
export function certify({ instance, secondStage }: Relaxation, duals: Duals): Certificate {
  let bound = duals.plane.constant - limitsAtTheirPrices(instance, duals);
  secondStage.curves.forEach((curve, k) => {
    const price = duals.worth[k] + duals.plane.slopes[k];
    const made = bestQuantity(curve, price);
    bound += curve.cost(made) + price * made;
  });
  return { duals, bound };
}

export function limitsAtTheirPrices({ stock, maxSetups }: Instance, duals: Duals): number {
  const setups = duals.setup > 0 ? duals.setup * maxSetups : 0;
  return duals.stock.reduce((sum, price, item) => (price > 0 ? sum + price * stock[item] : sum), setups);
}

/** Bids for the patterns whose reduced cost is below `margin`. */
export function priceList({ instance, secondStage, caps }: Relaxation, duals: Duals, margin = 0): PriceList {
  return {
    prices: instance.itemCosts.map((cost, item) => cost + duals.stock[item]),
    stock: instance.stock,
    setupCost: instance.setupCost + duals.setup,
    setupCostPerItem: instance.setupCostPerItem,
    bids: secondStage.curves.flatMap(({ most }, product) =>
      most > 0 ? [{ product, worth: duals.worth[product] + margin, cap: caps[product] }] : [],
    ),
  };
}

/** (1 − share) × a + share × b */
export function blend(a: Duals, b: Duals, share: number): Duals {
  const mix = (x: number, y: number): number => x + share * (y - x);
  return {
    stock: a.stock.map((price, item) => mix(price, b.stock[item])),
    setup: mix(a.setup, b.setup),
    worth: a.worth.map((worth, k) => mix(worth, b.worth[k])),
    plane: {
      constant: mix(a.plane.constant, b.plane.constant),
      slopes: a.plane.slopes.map((slope, k) => mix(slope, b.plane.slopes[k])),
    },
  };
}

/** A cost for each unit short of a service minimum, far above what making one is likely to cost. */
export function shortfallPenalty({ instance }: Relaxation, { worth }: Duals): number {
  const dearest = instance.itemCosts.reduce((most, cost) => Math.max(most, cost), 0);
  return (
    1000 *
    (1 +
      Math.max(0, ...worth) +
      dearest +
      Math.abs(instance.unitCost) +
      instance.setupCost +
      instance.setupCostPerItem)
  );
}
