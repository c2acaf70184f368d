import { type Lot, type Random, stockLeft, unitsMade } from "@skive/core";
import { withItems } from "@skive/core/internal";
import type { Draft } from "../plan/draft.js";
import type { Part } from "../plan/part.js";
import { leastRates } from "./workbench.js";

const MOST_RUNS = 60;
const MOST_SPARE_ITEMS = 100;

/** A part with its own numbering of items, and the way back. */
export interface Excerpt {
  part: Part;
  original(lot: Lot): Lot;
}

/** Cuts a part of limited size out of a draft: the runs of a few products, and the best of the leftovers. */
export function excerptOf(draft: Draft, random: Random): Excerpt {
  const { instance, curves, duals } = draft.part;
  const productRanks = curves.map(() => random());
  const ranked = draft.lots
    .map((lot) => ({ lot, rank: productRanks[lot.product] + 1e-6 * random() }))
    .sort((a, b) => a.rank - b.rank);
  const lots = ranked.slice(0, MOST_RUNS).map(({ lot }) => lot);
  const others = ranked.slice(MOST_RUNS).map(({ lot }) => lot);
  const stock = stockLeft(instance, others);
  const madeElsewhere = unitsMade(instance, others);

  const used = new Set(lots.flatMap((lot) => lot.pattern.items));
  const rates = leastRates(instance, duals, stock);
  const spare = [...stock.keys()]
    .filter((item) => stock[item] > 0 && !used.has(item))
    .map((item) => ({
      item,
      rate:
        ((instance.itemCosts[item] + 0.9 * duals.stock[item]) / instance.widths[item]) *
          (1 + 0.02 * random()) -
        (instance.materials ? rates[instance.materials[item]] : 0) +
        1e-15 * random(),
    }))
    .sort((a, b) => a.rate - b.rate);
  const items = [...used, ...spare.slice(0, MOST_SPARE_ITEMS).map(({ item }) => item)].sort((a, b) => a - b);
  const places = new Map(items.map((item, place) => [item, place]));
  const renumber = ({ pattern, product, repeat }: Lot, number: (item: number) => number): Lot => ({
    pattern: { items: pattern.items.map(number), counts: pattern.counts },
    product,
    repeat,
  });

  return {
    part: {
      instance: {
        ...withItems(instance, items, stock),
        maxSetups: draft.setupsLeft + new Set(lots.map((lot) => lot.key)).size,
      },
      lots: lots.map((lot) => renumber(lot, (item) => places.get(item) ?? -1)),
      curves: curves.map(({ at, cost, ideal }, k) => ({
        at: at.map((units) => units - madeElsewhere[k]),
        cost,
        ideal: ideal - madeElsewhere[k],
      })),
      duals: {
        stock: Float64Array.from(items, (item) => duals.stock[item]),
        setup: duals.setup,
        worth: duals.worth,
      },
    },
    original: (lot) => renumber(lot, (place) => items[place]),
  };
}
