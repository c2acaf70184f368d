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
  const isOpened = new Uint8Array(draft.left.length);
  const candidates = draft.lots.map((lot) => {
    return { lot, forLength: KINSHIP.logLength * Math.log(lot.repeat), sameProduct: 0, likeLength: 0 };
  });
  const kinship = ({ lot, forLength, sameProduct, likeLength }: (typeof candidates)[number]): number => {
    let score = sameProduct + forLength;
    for (const item of lot.pattern.items) score += isOpened[item] ? KINSHIP.sharedItem : KINSHIP.newItem;
    return score + KINSHIP.likeLength * likeLength;
  };

  while (freed.length < count && candidates.length > 0) {
    let [chosen, best] = [0, -Infinity];
    for (let n = 0; n < candidates.length; n++) {
      const score = (freed.length > 0 ? kinship(candidates[n]) : 0) + KINSHIP.noise * random();
      if (score > best) [chosen, best] = [n, score];
    }
    const [{ lot }] = candidates.splice(chosen, 1);
    draft.remove(lot);
    freed.push(lot);
    for (const item of lot.pattern.items) isOpened[item] = 1;
    for (const other of candidates) {
      const { product, repeat } = other.lot;
      if (product === lot.product) other.sameProduct = KINSHIP.sameProduct;
      other.likeLength = Math.max(
        other.likeLength,
        Math.min(lot.repeat, repeat) / Math.max(lot.repeat, repeat),
      );
    }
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
