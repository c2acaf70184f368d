import { type Lot, type Random, unitsMade } from "@skive/core";
import { sortedBy, takeFrom, withItems } from "@skive/core/internal";
import { renumbered } from "../../loop/renumbered.js";
import type { Draft, DraftLot } from "../plan/draft.js";
import type { Part } from "../plan/part.js";
import { leastRates } from "./workbench.js";

/** With fewer, a run has too few others to trade pieces with. */
const USUAL_RUNS = 100;
const MOST_EXCERPTS = 16;
const MOST_SPARE_ITEMS = 100;
/** Leftovers are ranked by price for their width, with this much of their dual and this much noise. */
const RANKING = { dualWeight: 0.9, noise: 0.02 };

/** A part with its own numbering of items, and the way back. */
export interface Excerpt {
  part: Part;
  original(lot: Lot): Lot;
}

/**
 * Cuts a draft into excerpts that share no runs and no leftovers, so that changes to one leave the others valid.
 * Each has the runs of a few products. A very long plan is not cut up whole.
 */
export function splitUp(draft: Draft, random: Random): Excerpt[] {
  const productRanks = draft.part.curves.map(() => random());
  const ranked = sortedBy(draft.lots, (lot) => productRanks[lot.product] + 1e-6 * random());
  const slices = Math.max(1, Math.round(ranked.length / USUAL_RUNS));
  const size = Math.ceil(ranked.length / slices);
  const count = Math.min(slices, MOST_EXCERPTS);
  const groups = Array.from({ length: count }, (_, n) => ranked.slice(n * size, (n + 1) * size));
  // An item's leftovers go with one of its runs, which might use them up.
  const owners = Array.from(draft.left, () => Math.floor(random() * count));
  for (const [n, lots] of groups.entries())
    for (const { pattern } of lots) for (const item of pattern.items) owners[item] = n;
  return groups.map((lots, n) => {
    const stock = draft.left.map((left, item) => (owners[item] === n || left === Infinity ? left : 0));
    for (const { pattern, repeat } of lots) takeFrom(stock, pattern, -repeat);
    return excerptOf(draft, lots, stock, random);
  });
}

/** These runs, with their items and the best of the rest of `stock`. */
function excerptOf(draft: Draft, lots: readonly DraftLot[], stock: Float64Array, random: Random): Excerpt {
  const { instance, curves, duals } = draft.part;
  const madeElsewhere = unitsMade(instance, lots).map((units, k) => draft.made[k] - units);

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
