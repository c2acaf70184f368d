import {
  type Cut,
  fromMillionths,
  type Problem,
  type Product,
  productOutlooks,
  type Run,
  toMillionths,
} from "@skive/core";

interface OpenBar {
  item: number;
  segments: number[];
  room: number;
}

/**
 * First-fit decreasing, as a shop might do it by hand. A segment goes in the first open bar with room for it, or else
 * in the longest new one. A unit too long for that takes the longest pieces, each cut back to a place for a joint.
 */
export function firstFitDecreasing(problem: Problem): { runs: Run[]; cuts: Cut[] } {
  const { items, products, cutting = {} } = problem;
  const [kerf, endLoss, minSegment, lap] = [
    cutting.kerf,
    cutting.endLoss,
    cutting.minSegment,
    problem.jointLoss,
  ].map((width = 0) => toMillionths(width));
  const shortest = Math.max(minSegment, lap + 1);
  const outlooks = productOutlooks(problem);
  const left = items.map((item) => item.available ?? Infinity);
  const longestFirst = [...items.keys()].sort((a, b) => items[b].width - items[a].width);
  const bars: OpenBar[] = [];
  const runs: Run[] = [];
  let open: OpenBar[] = [];

  const makeUnit = (product: Product): OpenBar[] | undefined => {
    const suits = (item: number): boolean => items[item].material === product.material;
    const sources: OpenBar[] = [];
    for (let end = lap; sources.length < (product.maxPieces ?? Infinity); ) {
      const missing = toMillionths(product.width) - end + lap;
      let bar = open.find((own) => own.room >= missing && suits(own.item));
      const item = bar ? -1 : longestFirst.find((n) => left[n] > 0 && suits(n));
      if (item === undefined)
        bar = open.reduce<OpenBar | undefined>(
          (most, own) => (suits(own.item) && own.room > (most?.room ?? 0) ? own : most),
          undefined,
        );
      else if (!bar) {
        left[item]--;
        bar = { item, segments: [], room: toMillionths(items[item].width) - endLoss };
        bars.push(bar);
        open.push(bar);
      }
      const length =
        bar &&
        (bar.room >= missing
          ? missing
          : lastJoint(product, end - lap + Math.min(bar.room, missing + lap - shortest), lap) - end + lap);
      if (!bar || !length || (length < missing && length < shortest)) break;
      bar.segments.push(length);
      bar.room -= length + kerf;
      sources.push(bar);
      if (length === missing) return sources;
      end += length - lap;
    }
    for (const bar of sources) bar.room += (bar.segments.pop() ?? 0) + kerf;
    return undefined;
  };

  const useful = Math.min(shortest, ...products.map(({ width }) => toMillionths(width)));
  for (const k of [...products.keys()].sort((a, b) => products[b].width - products[a].width)) {
    open = open.filter((bar) => bar.room >= useful);
    for (let unit = 0; unit < outlooks[k].expectedDemand; unit++) {
      const sources = makeUnit(products[k]);
      if (!sources) break;
      const segments = sources.map(
        (bar, n) => bar.segments[bar.segments.length - sources.slice(n).filter((own) => own === bar).length],
      );
      runs.push({ product: products[k].id, repeat: 1, pieces: [], segments: segments.map(fromMillionths) });
    }
  }
  const used = bars.filter((bar) => bar.segments.length > 0);
  return {
    runs,
    cuts: used.map(({ item, segments }) => ({
      item: items[item].id,
      repeat: 1,
      segments: segments.map(fromMillionths),
    })),
  };
}

/** The furthest place, at or before `end`, that is in no zone. */
function lastJoint(product: Product, end: number, lap: number): number {
  const zone = product.noJointZones?.find(
    ([from, to]) => end > toMillionths(from) && end - lap < toMillionths(to),
  );
  return zone ? lastJoint(product, toMillionths(zone[0]), lap) : end;
}
