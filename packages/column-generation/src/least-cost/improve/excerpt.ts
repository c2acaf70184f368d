import { type Lot, type Random, stockLeft, unitsMade } from "@skive/core";
import { sortedBy, withItems } from "@skive/core/internal";
import { renumbered } from "../../loop/renumbered.js";
import type { Draft } from "../plan/draft.js";
import type { Part } from "../plan/part.js";
import { leastRates } from "./workbench.js";

const MOST_RUNS = 60;
const MOST_SPARE_ITEMS = 100;
/** Leftovers are ranked by price for their width, with this much of their dual and this much noise. */
const RANKING = { dualWeight: 0.9, noise: 0.02 };

/** A part with its own numbering of items, and the way back. */
export interface Excerpt {
  part: Part;
  original(lot: Lot): Lot;
}

/** Cuts a part of limited size out of a draft: the runs of a few products, and the best of the leftovers. */
export function excerptOf(draft: Draft, random: Random): Excerpt {
  const { instance, curves, duals } = draft.part;
  const productRanks = curves.map(() => random());
  const ranked = sortedBy(draft.lots, (lot) => productRanks[lot.product] + 1e-6 * random());
  const [lots, others] = [ranked.slice(0, MOST_RUNS), ranked.slice(MOST_RUNS)];
  const stock = stockLeft(instance, others);
  const madeElsewhere = unitsMade(instance, others);

  const used = new Set(lots.flatMap((lot) => lot.pattern.items));
  const rates = leastRates(instance, duals, stock);
  const leftovers = [...stock.keys()].filter((item) => stock[item] > 0 && !used.has(item));
  const spare = sortedBy(leftovers, (item) => {
    const rate = (instance.itemCosts[item] + RANKING.dualWeight * duals.stock[item]) / instance.widths[item];
    const least = instance.materials ? rates[instance.materials[item]] : 0;
    return rate * (1 + RANKING.noise * random()) - least + 1e-15 * random();
  });
  const items = [...used, ...spare.slice(0, MOST_SPARE_ITEMS)].sort((a, b) => a - b);
  const places = new Map(items.map((item, place) => [item, place]));

  return {
    part: {
      instance: {
        ...withItems(instance, items, stock),
        maxSetups: draft.setupsLeft + new Set(lots.map((lot) => lot.key)).size,
      },
      lots: lots.map((lot) => renumbered(lot, (item) => places.get(item) ?? -1)),
      curves: curves.map(({ at, cost, ideal }, k) => ({
        at: at.map((units) => units - madeElsewhere[k]),
        cost,
        ideal: ideal - madeElsewhere[k],
      })),
      duals: { ...duals, stock: Float64Array.from(items, (item) => duals.stock[item]) },
    },
    original: (lot) => renumbered(lot, (place) => items[place]),
  };
}
