import type { Random } from "@skive/core";
import type { BenchItem, Workbench } from "./workbench.js";

/** A run of some length for one product, before its pattern is chosen. */
export interface Slot {
  /** An index into the bench's products. */
  place: number;
  repeat: number;
  /** Its score with a pattern that scores 0. */
  base: number;
  /** Its score if its pattern earned every bonus in reach. */
  hope: number;
}

/** A run may pass its product's need by this many units, to use an item up. */
const OVERRUN = 2;
const MOST_PIECES_TO_EXHAUST = 3;

/** The change in score from taking an item down to `after` pieces. */
export function bonusFor({ bonus, dual }: BenchItem, before: number, after: number): number {
  return Math.min(bonus, dual * after) - Math.min(bonus, dual * before);
}

/** The runs that would meet a need or use an item up, most hopeful first. Other lengths seldom gain anything. */
export function promisingSlots(
  bench: Workbench,
  left: Float64Array,
  made: readonly number[],
  random: Random,
): Slot[] {
  const { items, products } = bench;
  const lengths = new Set(products.map(({ need }, place) => need - made[place]));
  const longest = Math.max(...lengths);
  const widest = Math.max(...products.map(({ target }) => target.width));
  if (longest <= 0) return [];
  if (bench.setup === 0) lengths.add(1);
  items.forEach(({ width, dual }, n) => {
    for (let count = 1; count <= MOST_PIECES_TO_EXHAUST && (count - 1) * width < widest; count++) {
      if (dual * (left[n] % count) <= bench.jitter) lengths.add(Math.floor(left[n] / count));
    }
  });

  const slots: Slot[] = [];
  for (const repeat of lengths) {
    if (repeat < 1 || repeat > longest + OVERRUN) continue;
    let inReach = 0;
    for (let n = 0; n < items.length; n++) {
      const count = Math.floor(left[n] / repeat);
      if (count === 0 || (count - 1) * items[n].width >= widest) continue;
      inReach += Math.min(
        0,
        repeat * count * items[n].excess + bonusFor(items[n], left[n], left[n] - repeat * count),
      );
    }
    products.forEach(({ need, unitWaste, haste, bonus, wasteAt }, place) => {
      if (made[place] >= need || made[place] + repeat > need + OVERRUN) return;
      const progress = Math.min(bonus, wasteAt(made[place] + repeat)) - Math.min(bonus, wasteAt(made[place]));
      const base = bench.setup + repeat * (unitWaste - haste) + progress + bench.jitter * random();
      slots.push({ place, repeat, base, hope: base + inReach });
    });
  }
  return slots.sort((a, b) => a.hope - b.hope);
}
