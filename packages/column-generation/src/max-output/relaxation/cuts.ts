import type { Lot, Pattern } from "@skive/core";
import { offWhole, WHOLE_TOLERANCE } from "../../loop/rounding.js";

/** A subset-row cut on three items: the pairs of their pieces in all units are at most half of those in stock. */
export type SubsetRowCut = readonly [number, number, number];

type Repeated = Pick<Lot, "pattern" | "repeat">;

const LEAST_VIOLATION = 0.05;
const MOST_CUTS_PER_ITEM = 4;
const MOST_TRIES = 200_000;

export function pairsIn({ items, counts }: Pattern, cut: SubsetRowCut): number {
  let pieces = 0;
  for (let n = 0; n < items.length; n++) {
    if (items[n] === cut[0] || items[n] === cut[1] || items[n] === cut[2]) pieces += counts[n];
  }
  return Math.floor(pieces / 2);
}

export function pairsAllowed(stock: Float64Array, cut: SubsetRowCut): number {
  return Math.floor((stock[cut[0]] + stock[cut[1]] + stock[cut[2]]) / 2);
}

/** The cuts that fractional lots break most, with no item in more than a few. */
export function violatedCuts(lots: readonly Repeated[], stock: Float64Array, wanted: number): SubsetRowCut[] {
  const lotsOf = new Map<number, Repeated[]>();
  const partners = new Map<number, Set<number>>();
  for (const lot of lots) {
    const isFractional = offWhole(lot.repeat) > WHOLE_TOLERANCE;
    for (const item of lot.pattern.items) {
      lotsOf.set(item, [...(lotsOf.get(item) ?? []), lot]);
      if (isFractional) partners.set(item, new Set([...(partners.get(item) ?? []), ...lot.pattern.items]));
    }
  }
  const found: { cut: SubsetRowCut; violation: number }[] = [];
  let triesLeft = MOST_TRIES;
  for (const [a, ofA] of partners) {
    for (const b of ofA) {
      for (const c of ofA) {
        if (b <= a || c <= b || triesLeft-- < 0) continue;
        if (!partners.get(b)?.has(c) || (stock[a] + stock[b] + stock[c]) % 2 === 0) continue;
        const cut = [a, b, c] as const;
        let violation = -pairsAllowed(stock, cut);
        for (const lot of new Set(cut.flatMap((item) => lotsOf.get(item) ?? [])))
          violation += lot.repeat * pairsIn(lot.pattern, cut);
        if (violation > LEAST_VIOLATION) found.push({ cut, violation });
      }
    }
  }
  const uses = new Uint8Array(stock.length);
  const chosen: SubsetRowCut[] = [];
  for (const { cut } of found.sort((x, y) => y.violation - x.violation)) {
    if (chosen.length === wanted || cut.some((item) => uses[item] >= MOST_CUTS_PER_ITEM)) continue;
    for (const item of cut) uses[item]++;
    chosen.push(cut);
  }
  return chosen;
}
