import type { Lot, Random } from "@skive/core";
import { sortedBy } from "@skive/core/internal";
import type { Draft, DraftLot } from "../plan/draft.js";

/** What makes a run a good one to free with the others. */
const KINSHIP = { sharedItem: 1, newItem: -0.5, sameProduct: 1, likeLength: 1, logLength: -0.4, noise: 1.6 };

/** Spare items that join those of the freed runs: at least this many, and enough to reach `USUAL_ITEMS`. */
const FEWEST_SPARE_ITEMS = 10;
const USUAL_ITEMS = 24;

/**
 * Takes `count` related runs out of the draft. Runs that share items, a product or a length can trade pieces,
 * while each further item that they open is one more to use up again.
 */
export function freeRuns(draft: Draft, count: number, random: Random): DraftLot[] {
  const freed: DraftLot[] = [];
  const items = new Set<number>();
  const products = new Set<number>();
  const kinship = ({ pattern, product, repeat }: Lot): number => {
    let score = (products.has(product) ? KINSHIP.sameProduct : 0) + KINSHIP.logLength * Math.log(repeat);
    for (const item of pattern.items) score += items.has(item) ? KINSHIP.sharedItem : KINSHIP.newItem;
    let likeness = 0;
    for (const other of freed)
      likeness = Math.max(likeness, Math.min(other.repeat, repeat) / Math.max(other.repeat, repeat));
    return score + KINSHIP.likeLength * likeness;
  };

  while (freed.length < count && draft.lots.length > 0) {
    let [chosen, best] = [draft.lots[0], -Infinity];
    for (const lot of draft.lots) {
      const score = (freed.length > 0 ? kinship(lot) : 0) + KINSHIP.noise * random();
      if (score > best) [chosen, best] = [lot, score];
    }
    draft.remove(chosen);
    freed.push(chosen);
    products.add(chosen.product);
    for (const item of chosen.pattern.items) items.add(item);
  }
  return freed;
}

/** The items of the freed runs, and some leftovers with a low `penalty`. Widest first. */
export function openItems(draft: Draft, freed: readonly Lot[], penalty: (item: number) => number): number[] {
  const items = new Set(freed.flatMap((lot) => lot.pattern.items));
  const spare = [...draft.left.keys()].filter((item) => draft.left[item] > 0 && !items.has(item));
  const chosen = sortedBy(spare, penalty).slice(0, Math.max(FEWEST_SPARE_ITEMS, USUAL_ITEMS - items.size));
  return [...items, ...chosen].sort((a, b) => a - b);
}
