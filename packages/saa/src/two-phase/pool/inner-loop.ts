import { type Lot, type ProprietyCheck, randomStream, stockLeft } from "@skive/core";
import { byMaterial, itemsFor, sumOf, totalUnits } from "@skive/core/internal";
import type { JoiningSearch } from "@skive/search/internal";
import type { GeneratorCall, PatternPool } from "./pattern-pool.js";
import { checkPropriety, type Propriety } from "./propriety.js";

export interface InnerLoopOptions {
  onCheck?: (lots: readonly Lot[]) => void;
  /** It is cut short once the search has only this long left. */
  secondsToSpare?: number;
}

export interface InnerLoopResult {
  /** Why it ended. "stalled" is for a lack that new patterns no longer reduce. */
  outcome: "proper" | "stock-exhausted" | "stalled" | "cut-short";
  checks: ProprietyCheck[];
  /** From the check with the least lack. */
  best: Propriety;
}

/** Checks in a row without progress that end the loop. */
const PATIENCE = 3;
/** A fall in the lack counts when it is this share of the lack, or of the targets. */
const PROGRESS = { ofLack: 0.05, ofTargets: 0.005 };
/** A run is shortened by this factor until its share of the stock is this many units wide. */
const RUN_SHRINKAGE = 0.8;
const ROOM_TO_CHOOSE = 1.5;

/** Algorithm 1's inner loop: adds patterns from the leftover stock until the pool can make the targets. */
export async function makeProper(
  search: JoiningSearch,
  pool: PatternPool,
  targets: readonly number[],
  { onCheck, secondsToSpare = 0 }: InnerLoopOptions = {},
): Promise<InnerLoopResult> {
  const { instance, settings } = search;
  const checks: ProprietyCheck[] = [];
  let best: Propriety | undefined;
  for (let stalls = 0; ; ) {
    const random = randomStream(settings.seed, "propriety", pool.size);
    const check = checkPropriety(search, { instance, patterns: pool.patterns }, targets, random);
    const enough = Math.min(PROGRESS.ofLack * check.shortfall, PROGRESS.ofTargets * check.wholeShortfall);
    stalls = best && best.shortfall - check.shortfall <= enough ? stalls + 1 : 0;
    if (!best || check.shortfall <= best.shortfall) best = check;
    checks.push({ poolSize: pool.size, lack: check.lack });
    onCheck?.(check.lots);
    await search.pause();

    const lacking = [...targets.keys()].filter((k) => check.lack[k] > 0);
    const left = stockLeft(instance, check.lots);
    const possible = lacking.filter((k) => instance.products[k].width <= widthFor(search, left, k));
    if (lacking.length === 0) return { outcome: "proper", checks, best };
    if (search.cutShortBy || search.secondsLeft < secondsToSpare)
      return { outcome: "cut-short", checks, best };
    const isExhausted = byMaterial(lacking, (k) => instance.products[k].material).some(
      (members) =>
        sumOf(members, (k) => check.lack[k] * instance.products[k].width) >
        widthFor(search, left, members[0]),
    );
    const stuck = { outcome: isExhausted ? "stock-exhausted" : "stalled", checks, best } as const;
    if (possible.length === 0 || stalls === PATIENCE) return stuck;

    const run = targets.reduce((sum, target) => sum + target, 0) / instance.maxSetups;
    const call = (product: number, stock: Float64Array): GeneratorCall => ({
      product,
      stock: forRunsOf(run, search, stock, product),
      count: Math.ceil(check.lack[product] / meanRun(check.lots)),
    });
    const barren = await pool.grow(possible.map((product) => call(product, left)));
    // Plant rules can leave no pattern in the leftovers, while another use of the whole stock would do better.
    if (barren.length > 0) await pool.grow(barren.map(({ product }) => call(product, instance.stock)));
    if (pool.size === checks[checks.length - 1].poolSize) return stuck;
  }
}

function meanRun(lots: readonly Lot[]): number {
  return lots.length === 0 ? Infinity : totalUnits(lots) / lots.length;
}

/** All the width in this stock that is of a product's material. */
function widthFor({ instance }: JoiningSearch, stock: Float64Array, product: number): number {
  const items = itemsFor(instance, instance.products[product]);
  return items.reduce((sum, item) => sum + stock[item] * instance.widths[item], 0);
}

/** With few set-ups, only long runs help. So a pattern gets the share of the stock that lets it run that long. */
function forRunsOf(units: number, search: JoiningSearch, stock: Float64Array, product: number): Float64Array {
  for (let run = Math.min(units, 1e12); run > 1; run *= RUN_SHRINKAGE) {
    const share = stock.map((pieces) => Math.floor(pieces / run));
    if (widthFor(search, share, product) >= ROOM_TO_CHOOSE * search.instance.products[product].width)
      return share;
  }
  return stock;
}
