import { type Instance, type Lot, patternTotal, type Random, stockLeft } from "@skive/core";
import { sortedBy } from "@skive/core/internal";
import { bestDensity } from "../nodes/simple-bounds.js";

/** Some of a plan's lots, and the pieces that they hold together with some that the plan leaves. */
export interface Neighbourhood {
  lots: Lot[];
  stock: Float64Array;
}

/** Of a part's items, the shares that come from the leftovers and from the lots that waste most. */
const LEFTOVER_SHARE = 0.2;
const WASTEFUL_SHARE = 0.4;

/** Neighbourhoods of about `size` items each, with no piece in common. The rest of each is drawn at random. */
export function chooseNeighbourhoods(
  instance: Instance,
  plan: readonly Lot[],
  count: number,
  size: number,
  random: Random,
): Neighbourhood[] {
  const { widths, products } = instance;
  const density = bestDensity(products);
  const lossOf = ({ pattern, product, repeat }: Lot): number =>
    repeat * (patternTotal(pattern, widths) * density - products[product].value);
  const left = stockLeft(instance, plan);
  const leftovers = sortedBy(
    [...left.keys()].filter((item) => left[item] > 0),
    random,
  );
  const wasteful = sortedBy(plan, (lot) => lossOf(lot) * random() ** 2);
  const anyLots = sortedBy(plan, random);
  const taken = new Set<Lot>();

  const parts = Array.from({ length: count }, () => ({
    lots: [] as Lot[],
    stock: new Float64Array(widths.length),
    items: 0,
  }));
  const put = (part: (typeof parts)[number], item: number, pieces: number): void => {
    if (part.stock[item] === 0) part.items++;
    part.stock[item] += pieces;
  };
  const deal = (lots: Lot[], share: number): void => {
    for (let lot = lots.pop(); lot; lot = lots.pop()) {
      const part = parts.reduce((a, b) => (b.items < a.items ? b : a));
      if (part.items >= share * size) return;
      if (taken.has(lot)) continue;
      taken.add(lot);
      part.lots.push(lot);
      for (const [n, item] of lot.pattern.items.entries())
        put(part, item, lot.pattern.counts[n] * lot.repeat);
    }
  };
  for (const [n, item] of leftovers.slice(0, LEFTOVER_SHARE * size * count).entries())
    put(parts[n % count], item, left[item]);
  deal(wasteful, WASTEFUL_SHARE);
  deal(anyLots, 1);
  return parts;
}
