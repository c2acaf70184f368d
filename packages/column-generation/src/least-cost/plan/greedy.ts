import {
  canMake,
  type Lot,
  longestRun,
  type Pattern,
  type Pricer,
  patternTotal,
  type Random,
  setupCostOf,
  unitCostOf,
} from "@skive/core";
import { maxOf, suits } from "@skive/core/internal";
import { canShare } from "../bound/duals.js";
import type { Draft } from "./draft.js";

export interface GreedyOptions {
  pricer: Pricer;
  random: Random;
  /** Weighs each set-up this much dearer than it is, which favours long runs. */
  setupPremium: number;
  /** As a `Date.now()` value. */
  deadline: number;
  /** Several times quicker, and leaves more trim. */
  isHasty?: boolean;
  onRun?(): void;
}

/** Pricing looks at the best-priced `items` first, so that a long stock list costs little more. */
const SHORTLIST = { usual: { items: 64, steps: 100_000 }, hasty: { items: 16, steps: 1000 } };
const SHORTLIST_GROWTH = 8;
/** Counting a little less than the whole dual puts the cheapest of equally priced items first. */
const DUAL_WEIGHT = { most: 0.98, spread: 0.06 };
const PRICE_NOISE = 0.002;
/** In a longer stock list, the shortlist's dearest rate is read from an even sample of this many. */
const RATES_SORTED = 2048;

/**
 * Adds runs one at a time, each the cheapest per unit. First it fills each product's need at the duals' prices,
 * which keeps scarce items for where they matter. Then it adds whatever still pays at plain cost.
 */
export function fillGreedily(draft: Draft, options: GreedyOptions): void {
  const { instance, duals, curves } = draft.part;
  const { random } = options;
  const weight = DUAL_WEIGHT.most - DUAL_WEIGHT.spread * random();
  const dualPrices = instance.itemCosts.map(
    (cost, item) => (cost + weight * duals.stock[item]) * (1 + PRICE_NOISE * random()),
  );
  fill(draft, options, dualPrices, (product) => draft.need(product));
  draft.trimRuns();
  fill(draft, options, instance.itemCosts, (product) =>
    draft.worthMaking(product, 0, curves[product].at.at(-1) ?? 0),
  );
}

function fill(
  draft: Draft,
  options: GreedyOptions,
  prices: Float64Array,
  wanted: (product: number) => number,
): void {
  const { widths, products } = draft.part.instance;
  // A tiny price on width breaks ties towards less trim where items are free.
  const tieBreak = 1e-9 / maxOf(products, ({ width }) => width);
  const priced = prices.map((price, item) => price + tieBreak * widths[item]);
  const open = [...products.keys()];
  while (open.length > 0 && Date.now() < options.deadline) {
    const place = Math.floor(options.random() * open.length);
    const lot =
      wanted(open[place]) > 0 && nextLot(draft, options, { product: open[place], prices: priced, wanted });
    if (!lot) {
      open.splice(place, 1);
      continue;
    }
    draft.add(lot);
    options.onRun?.();
  }
}

interface RunRequest {
  product: number;
  prices: Float64Array;
  wanted(product: number): number;
}

/** The cheaper of a new pattern and one that is already set up, as long as it lowers the plan's cost. */
function nextLot(draft: Draft, options: GreedyOptions, request: RunRequest): Lot | undefined {
  const { instance } = draft.part;
  const { product, prices, wanted } = request;
  const patterns = draft.lots
    .map((lot) => lot.pattern)
    .filter(
      (pattern) =>
        longestRun(pattern, draft.left) > 0 && canMake(instance, pattern, instance.products[product]),
    );
  const mayPay = draft.setupsLeft > 0 && couldRepaySetup(draft, product, wanted(product));
  const fresh = mayPay ? cheapestPattern(draft, options, request) : undefined;

  const choices = [...patterns, ...(fresh ? [fresh] : [])].flatMap((pattern) => {
    const unitCost = unitCostOf(instance, pattern);
    const repeat = draft.worthMaking(
      product,
      unitCost,
      Math.min(wanted(product), longestRun(pattern, draft.left)),
    );
    const setup = draft.isSetUp(pattern) ? 0 : setupCostOf(instance, pattern);
    if (repeat === 0 || setup + repeat * unitCost + draft.recourseChange(product, repeat) >= 0) return [];
    const spread = draft.isSetUp(pattern) ? 0 : (setup + options.setupPremium) / repeat;
    return [{ pattern, product, repeat, price: patternTotal(pattern, prices) + spread }];
  });
  return choices.sort((a, b) => a.price - b.price)[0];
}

/** No pattern is cheaper for its width than its cheapest item, nor runs longer. This test is far quicker than pricing. */
function couldRepaySetup(draft: Draft, product: number, most: number): boolean {
  const { instance } = draft.part;
  const target = instance.products[product];
  return draft.left.some((left, item) => {
    if (left < 1 || !suits(instance, item, target)) return false;
    const unitCost = instance.unitCost + (target.width * instance.itemCosts[item]) / instance.widths[item];
    const repeat = draft.worthMaking(product, unitCost, Math.min(most, left));
    return instance.setupCost + repeat * unitCost + draft.recourseChange(product, repeat) < 0;
  });
}

function cheapestPattern(
  draft: Draft,
  { pricer, random, setupPremium, isHasty }: GreedyOptions,
  { product, prices, wanted }: RunRequest,
): Pattern | undefined {
  const { instance } = draft.part;
  const target = instance.products[product];
  // Sometimes leave room for the products that could share the set-up.
  const sharers =
    random() < 0.5
      ? [product]
      : [...instance.products.keys()].filter((k) => canShare(instance, target, instance.products[k]));
  const cap = sharers.reduce((sum, k) => sum + Math.max(0, wanted(k)), 0);

  // An item's price per unit of width, with the share of a set-up that its short stock would bring.
  const setupCost = instance.setupCost + setupPremium;
  const rates = draft.left.map((left, item) =>
    left > 0 && suits(instance, item, target)
      ? prices[item] / instance.widths[item] + setupCost / (target.width * Math.min(left, cap))
      : Infinity,
  );
  const stride = Math.ceil(rates.length / RATES_SORTED);
  const rising = rates.filter((_, item) => item % stride === 0).sort();
  const first = isHasty ? SHORTLIST.hasty : SHORTLIST.usual;
  for (let size = first.items; ; size *= SHORTLIST_GROWTH) {
    const steps = size === first.items ? first.steps : SHORTLIST.usual.steps;
    const dearest = rising[Math.ceil(size / stride) - 1] ?? Infinity;
    const stock = draft.left.map((left, item) => (rates[item] <= dearest ? left : 0));
    const list = { prices, stock, setupCost, setupCostPerItem: instance.setupCostPerItem };
    const bids = [{ product, cap, worth: Infinity }];
    const [column] = pricer.cheapest({ ...list, bids }, { steps }).quotes;
    if (column || dearest === Infinity) return column?.pattern;
  }
}
