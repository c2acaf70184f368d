import type { Instance, Lot, Random, Target } from "@skive/core";
import { totalUnits } from "@skive/core/internal";
import type { Draft } from "../plan/draft.js";
import type { Part } from "../plan/part.js";
import { openItems } from "./opening.js";

/**
 * The items and products that one refill works with, and how it scores them. Scores are in waste: cost beyond
 * what the duals expect. An item that is wanted but not used up will need a share of a later set-up, and that
 * share is the bonus for a run that takes its last piece. The shares are drawn anew for each refill.
 */
export interface Workbench {
  items: BenchItem[];
  products: BenchProduct[];
  /** A set-up's cost, with its price under `maxSetups`. */
  setup: number;
  /** The most that noise adds to the choice of a run length. */
  jitter: number;
}

export interface BenchItem {
  item: number;
  width: number;
  left: number;
  cost: number;
  /** π: the waste for each piece that stays in stock. */
  dual: number;
  /** The waste for each piece used, beyond its material's least rate. */
  excess: number;
  bonus: number;
  /** A low guess at the share of a set-up that it will take. */
  leastShare: number;
  noise: number;
}

export interface BenchProduct {
  product: number;
  target: Target;
  need: number;
  /** No item of its material has a lower price per unit of width. */
  rate: number;
  dual: number;
  /** The waste in a unit with no trim and no excess. */
  unitWaste: number;
  /** A reward for each unit, which favours long runs. */
  haste: number;
  bonus: number;
  /** The waste in stopping at this many more units. */
  wasteAt(units: number): number;
}

/** Unlimited stock, as a number that arithmetic is safe on. */
const PLENTY = 1e15;
/** The shares of a set-up that an item is expected to take. Higher ones use items up sooner, at more trim. */
const BONUS = { base: 0.2, noise: 0.3, byWidth: 1.5 };
const LEAST_SHARE = { base: 0.1, byWidth: 0.9 };
/** In a typical run's waste, or for `haste` in set-ups. More noise varies the refills, and fewer of them succeed. */
const NOISE = { item: 0.1, runLength: 0.2, haste: 0.6 };

/** `scale` is the waste in a typical run. */
export function setOutBench(draft: Draft, freed: readonly Lot[], scale: number, random: Random): Workbench {
  const { instance, duals } = draft.part;
  const { widths, itemCosts } = instance;
  const setup = instance.setupCost + duals.setup;
  const typicalRun = Math.max(1, totalUnits(freed) / (freed.length || 1));
  const typicalWidth = instance.products[freed[0]?.product ?? 0].width;

  const priceOf = (item: number): number => itemCosts[item] + duals.stock[item];
  const rates = leastRates(instance, duals, draft.left);
  const excessOf = (item: number): number =>
    Math.max(0, priceOf(item) - rates[instance.materials?.[item] ?? 0] * widths[item]);
  const leftOf = (item: number): number => Math.min(PLENTY, draft.left[item]);
  const penalty = (item: number): number =>
    (excessOf(item) * typicalRun - Math.min(duals.stock[item] * leftOf(item), scale)) / 2 + scale * random();

  const items = openItems(draft, freed, penalty).map((item): BenchItem => {
    // A run can use up many narrow items but only a few wide ones, so the share grows with the width.
    const share = Math.min(1, widths[item] / typicalWidth);
    return {
      item,
      width: widths[item],
      left: leftOf(item),
      cost: itemCosts[item],
      dual: duals.stock[item],
      excess: excessOf(item),
      bonus:
        setup * (BONUS.base + BONUS.noise * random() + BONUS.byWidth * share) + instance.setupCostPerItem,
      leastShare: setup * (LEAST_SHARE.base + LEAST_SHARE.byWidth * share),
      noise: NOISE.item * scale * random(),
    };
  });

  const haste = (NOISE.haste * random() * setup) / typicalRun;
  // With few set-ups to spare, units that a short run leaves unmade may stay so.
  const urgency = draft.setupsLeft <= freed.length + 1 ? random() ** 3 : 0;
  const products = instance.products.flatMap((target, product): BenchProduct[] => {
    const [need, dual] = [draft.need(product), duals.products[product]];
    const rate = rates[target.material ?? 0];
    if (need <= 0 || rate === undefined) return [];
    const net = (units: number): number => draft.recourseChange(product, units) + dual * units;
    const least = net(need);
    const unitWaste = instance.unitCost + rate * target.width - dual;
    const known: number[] = [];
    const wasteAt = (units: number): number => (known[units] ??= net(units) - least);
    const reward = haste + urgency * Math.max(dual, -least / need);
    return [{ product, target, need, rate, dual, unitWaste, haste: reward, bonus: setup / 2, wasteAt }];
  });
  return { items, products, setup, jitter: NOISE.runLength * scale };
}

/** For each material with pieces in `stock`, the least price of a unit of width. */
export function leastRates(
  { widths, itemCosts, materials }: Instance,
  duals: Part["duals"],
  stock: Float64Array,
): number[] {
  const rates: number[] = [];
  for (let item = 0; item < stock.length; item++) {
    if (stock[item] <= 0) continue;
    const material = materials?.[item] ?? 0;
    const rate = (itemCosts[item] + duals.stock[item]) / widths[item];
    rates[material] = Math.min(rates[material] ?? Infinity, rate);
  }
  return rates;
}
