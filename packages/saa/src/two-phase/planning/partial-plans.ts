import type { Lot, Random } from "@skive/core";
import { sortedBy } from "@skive/core/internal";

const MOST_FREED = 10;

/** Shortens the plan, shortest runs first, until it makes no more than the aim. */
export function cutBackTo(aim: readonly number[], lots: readonly Lot[]): Lot[] {
  const room = aim.map((units) => Math.floor(units + 1e-6));
  return lots
    .toSorted((a, b) => b.repeat - a.repeat)
    .map((lot) => {
      const repeat = Math.min(lot.repeat, room[lot.product]);
      room[lot.product] -= repeat;
      return { ...lot, repeat };
    })
    .filter((lot) => lot.repeat > 0);
}

/** Short runs are the likeliest to go, since they pay the most set-up for each unit. */
export function withSomeFreed(lots: readonly Lot[], random: Random): Lot[] {
  const freed = 1 + Math.floor(random() * Math.min(MOST_FREED, lots.length));
  return sortedBy(lots, (lot) => random() * Math.sqrt(lot.repeat)).slice(freed);
}
