import type { Case } from "../max-output/cases.js";

/** The bars that first-fit decreasing takes: each is filled with the longest pieces that still fit. */
export function firstFitBars({ target, widths, counts }: Case): number {
  const piles = widths.map((width, i) => ({ width, count: counts[i] })).sort((a, b) => b.width - a.width);
  let bars = 0;
  for (; piles.some(({ count }) => count > 0); bars++) {
    let room = target;
    for (const pile of piles) {
      const taken = Math.min(pile.count, Math.floor(room / pile.width));
      pile.count -= taken;
      room -= taken * pile.width;
    }
    if (room === target) throw new Error(`A piece is longer than the bar of ${target}.`);
  }
  return bars;
}
