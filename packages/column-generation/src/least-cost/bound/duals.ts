import {
  type CostCurve,
  type Instance,
  leastPassing,
  longestRun,
  type PriceList,
  patternTotal,
  type SecondStage,
  setupCostOf,
  type Target,
  unitCostOf,
} from "@skive/core";
import { type Column, maxOf, mostTrim, type Plane, sumOf } from "@skive/core/internal";
import type { Certificate } from "../../loop/generate-columns.js";

/** Higher makes the LP shed artificial units sooner, and costs it precision. */
const ARTIFICIAL_MARKUP = 1000;

/** The relative error of a term that has been through a few sums and products. */
const ROUNDING = 8 * Number.EPSILON;

/** The problem as the bound sees it. */
export interface Relaxation {
  instance: Instance;
  secondStage: SecondStage;
  /** For each product, a run length that no pattern of its own exceeds in some optimal plan. */
  caps: number[];
}

/** Of the master's rows. */
export interface Duals {
  /** π: what one more piece of each item would save. Never negative, and 0 for unlimited items. */
  stock: Float64Array;
  /** What one more set-up would save under `maxSetups`. Never negative. */
  setup: number;
  /** μ: what one unit of each product is worth. */
  products: number[];
  /** A plane over the quantities made. At no plan is it above the second stage's coupling, or 0 without one. */
  plane: Plane;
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
  const caps = products.map((a) =>
    sumOf(products, (b, k) => (canShare(instance, a, b) ? curves[k].most : 0)),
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

/** The products that a run might make, when this one is its widest. */
export function servedBy(instance: Instance, product: number): number[] {
  const widest = instance.products[product];
  return instance.products.flatMap((other, k) => {
    const isNarrower = other.width < widest.width || (other.width === widest.width && k > product);
    const fits = widest.width - other.width <= mostTrim(other);
    return k === product || (isNarrower && fits && canShare(instance, widest, other)) ? k : [];
  });
}

/** The units that minimise curve + price × units; the most of them where several do. */
export function bestQuantity({ cost, least, most }: CostCurve, price: number): number {
  return leastPassing(least, most, (made) => cost(made + 1) - cost(made) + price > 0);
}

/** The Lagrangian bound. It needs only that no column has a negative reduced cost at these duals. */
export function certify({ instance, secondStage }: Relaxation, duals: Duals): Certificate<Duals> {
  const terms = [duals.plane.constant, -limitsAtDuals(instance, duals)];
  secondStage.curves.forEach((curve, k) => {
    const [dual, slope] = [duals.products[k], duals.plane.slopes[k]];
    const made = bestQuantity(curve, dual + slope);
    terms.push(curve.cost(made), dual * made, slope * made);
  });
  // With a dear shortage the terms dwarf their sum, and rounding alone could lift it past the optimum.
  return { duals, bound: sumOf(terms, (term) => term - ROUNDING * Math.abs(term)) };
}

export function limitsAtDuals({ stock, maxSetups }: Instance, duals: Duals): number {
  const setups = duals.setup > 0 ? duals.setup * maxSetups : 0;
  return duals.stock.reduce((sum, price, item) => (price > 0 ? sum + price * stock[item] : sum), setups);
}

/** Asks core's pricer for the columns whose reduced cost is below `margin`. */
export function priceList({ instance, secondStage, caps }: Relaxation, duals: Duals, margin = 0): PriceList {
  return {
    prices: instance.itemCosts.map((cost, item) => cost + duals.stock[item]),
    stock: instance.stock,
    setupCost: instance.setupCost + duals.setup,
    setupCostPerItem: instance.setupCostPerItem,
    bids: secondStage.curves.flatMap(({ most }, product) =>
      most > 0 ? [{ product, worth: duals.products[product] + margin, cap: caps[product] }] : [],
    ),
  };
}

/** Of an artificial unit, which stands in for one that a service minimum lacks: far above what a real one costs. */
export function artificialCost({ instance }: Relaxation, duals: Duals): number {
  const dearest = Math.max(0, maxOf(instance.itemCosts, Math.abs));
  const setup = instance.setupCost + instance.setupCostPerItem;
  return (
    ARTIFICIAL_MARKUP * (1 + Math.max(0, ...duals.products) + dearest + Math.abs(instance.unitCost) + setup)
  );
}

/** u: the run length that a column's set-up is spread over. */
export function runOf({ instance, caps }: Relaxation, { pattern, product }: Column): number {
  return Math.min(caps[product], longestRun(pattern, instance.stock));
}

export function reducedCost(relaxation: Relaxation, column: Column, duals: Duals): number {
  const { instance } = relaxation;
  const { pattern, product } = column;
  const setup = (setupCostOf(instance, pattern) + duals.setup) / runOf(relaxation, column);
  return unitCostOf(instance, pattern) + patternTotal(pattern, duals.stock) + setup - duals.products[product];
}
