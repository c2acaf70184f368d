import type { Case } from "./cases.js";

/** Units made by hand: start with the widest piece, then add the narrowest that finishes, or else the widest. */
export function bestFitUnits({ target, widths, counts }: Case): number {
  const piles = widths.map((width, i) => ({ width, count: counts[i] })).sort((a, b) => b.width - a.width);
  for (let units = 0; ; units++) {
    for (let missing = target; missing > 0; ) {
      const finisher = piles.findLast(({ width, count }) => count > 0 && width >= missing);
      const pile = finisher ?? piles.find(({ count }) => count > 0);
      if (!pile) return units;
      pile.count--;
      missing -= pile.width;
    }
  }
}
