/** The `fewest`-th to `most`-th pieces of one item in a pattern. A pattern that holds them runs at most `run` units. */
export interface Copies {
  item: number;
  fewest: number;
  most: number;
  run: number;
}

/** Past this many pieces of one item, counts are taken in ranges that grow by a fraction each. */
const RANGE_GROWTH = 16;

/**
 * The copies of every item, by falling run length. A pattern's last copy in this order then sets its run
 * length, so one pass over the list prices every run length. Runs beyond `longestRun` count as equal.
 */
export function listCopies(
  stock: ArrayLike<number>,
  longestRun: number,
  mostPieces: (item: number) => number,
): Copies[] {
  const list: Copies[] = [];
  for (let item = 0; item < stock.length; item++) {
    if (stock[item] < 1) continue;
    const limit = Math.min(stock[item], mostPieces(item));
    for (let fewest = 1; fewest <= limit; ) {
      const run = Math.min(longestRun, Math.floor(stock[item] / fewest));
      const most = Math.min(
        limit,
        Math.max(Math.floor(stock[item] / run), fewest + Math.floor(fewest / RANGE_GROWTH)),
      );
      list.push({ item, fewest, most, run });
      fewest = most + 1;
    }
  }
  return list.sort((a, b) => b.run - a.run);
}
