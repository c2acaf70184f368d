import { type Instance, type Lot, patternOfCounts } from "@skive/core";

/** The stock, with the pieces of each width all counted under the first item of that width. */
export function pooledStock({ widths, stock }: Instance): Float64Array {
  const pooled = new Float64Array(stock.length);
  for (let item = 0, first = 0; item < stock.length; item++) {
    if (widths[item] !== widths[first]) first = item;
    pooled[first] += stock[item];
  }
  return pooled;
}

/** Shares out lots of the pooled stock among the items of each width, using up one item before the next. */
export function sharedOut({ stock }: Instance, lots: readonly Lot[]): Lot[] {
  const left = stock.slice();
  const current = Int32Array.from(stock.keys());
  const shared: Lot[] = [];
  for (const { pattern, product, repeat } of lots) {
    for (let units = repeat; units > 0; ) {
      // Either every width has an item that can fill its place alone, or one unit mixes items.
      const unmixed = pattern.items.reduce(
        (most, first, n) => Math.min(most, Math.floor(left[current[first]] / pattern.counts[n])),
        units,
      );
      const run = Math.max(1, unmixed);
      const pieces: [item: number, count: number][] = [];
      for (const [n, first] of pattern.items.entries()) {
        for (let needed = pattern.counts[n]; needed > 0; ) {
          const item = current[first];
          const count = Math.min(needed, left[item]);
          pieces.push([item, count]);
          needed -= count;
          left[item] -= count * run;
          if (left[item] === 0) current[first]++;
        }
      }
      shared.push({ pattern: patternOfCounts(pieces), product, repeat: run });
      units -= run;
    }
  }
  return shared;
}
