import { type Pattern, patternOfCounts, type Target } from "@skive/core";
import { mostPieces, mostTrim } from "@skive/core/internal";
import type { Shelf } from "./shelf.js";

/** While more than this many pieces' width is missing, pieces are taken in bulk and not chosen. */
const CHOSEN_PIECES = 4;
const MOST_CHOSEN_PIECES = 200;

/**
 * A minimal pattern that holds the shelf's widest piece, with the least trim met within `steps`. The first
 * whose trim is within `tolerance` is good enough.
 */
export function closestPattern(
  shelf: Shelf,
  target: Target,
  tolerance: number,
  steps: number,
): Pattern | undefined {
  const { items, widths, stock } = shelf;
  const bulk: [item: number, count: number][] = [];
  const chosen: number[] = [];
  let best: number[] | undefined;
  let bestTrim = mostTrim(target) + 1;
  let stepsLeft = steps;

  /** `held` pieces of the item at `first` are in the pattern already. */
  const extend = (first: number, held: number, missing: number, pieces: number): void => {
    const start = held < stock[items[first]] ? first : first + 1;
    const under = shelf.placeUnder(missing, start);
    if (under > start && widths[items[under - 1]] - missing < bestTrim) {
      bestTrim = widths[items[under - 1]] - missing;
      best = [...chosen, items[under - 1]];
      if (bestTrim <= tolerance) stepsLeft = 0;
    }
    if (pieces === 1 || chosen.length === MOST_CHOSEN_PIECES) return;
    // A piece is worth a try only if the narrowest would not then overshoot the best trim.
    const room = missing + bestTrim - widths[items[items.length - 1]];
    for (let place = shelf.placeUnder(room, under); place < items.length && stepsLeft > 0; place++) {
      const width = widths[items[place]];
      if (width * pieces < missing) return;
      stepsLeft--;
      chosen.push(items[place]);
      extend(place, place === first ? held + 1 : 1, missing - width, pieces - 1);
      chosen.pop();
    }
  };

  let missing = target.width;
  let pieces = mostPieces(target);
  let place = 0;
  for (; ; place++) {
    if (place === items.length) return undefined;
    const width = widths[items[place]];
    const wanted = Math.max(place === 0 ? 1 : 0, Math.floor(missing / width) - CHOSEN_PIECES);
    const count = Math.min(wanted, stock[items[place]]);
    bulk.push([items[place], count]);
    missing -= count * width;
    pieces -= count;
    if (count < stock[items[place]] || missing <= width * CHOSEN_PIECES) break;
  }
  if (missing <= 0) return -missing < bestTrim ? patternOfCounts(bulk) : undefined;
  if (pieces > 0) extend(place, bulk[place][1], missing, pieces);
  return best && patternOfCounts([...bulk, ...best.map((item) => [item, 1] as const)]);
}
