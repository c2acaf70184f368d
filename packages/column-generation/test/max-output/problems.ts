import { randomStream } from "@skive/core";
import fc from "fast-check";

export function stockProblem(stock, products, rest = {}) {
  return {
    version: 1,
    items: stock.map(([width, available], i) => ({ id: `i${i}`, width, available })),
    products: products.map((product, k) => ({ id: `p${k}`, ...product })),
    ...rest,
  };
}

/** Seeded [width, available] pairs, with whole widths from `least` to `most`. */
export function randomStock(items, least, most, mostCount) {
  const random = randomStream(1, items, least, most);
  const upTo = (count) => Math.floor(random() * count);
  return Array.from({ length: items }, () => [least + upTo(most - least + 1), 1 + upTo(mostCount)]);
}

/** Stock that makes exactly `units` of width 1000, with no trim. */
export function triplets(units, seed) {
  const random = randomStream(seed, "triplets");
  return Array.from({ length: units }).flatMap(() => {
    const first = 380 + Math.floor(random() * 110);
    const second = 250 + Math.floor(random() * ((1000 - first) / 2 - 250));
    return [first, second, 1000 - first - second].map((width) => [width, 1]);
  });
}

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (value) => fc.option(value, { freq: 2, nil: undefined });

/** Larger than the oracle's own, so that heuristics often miss and the linear programme often leaves a gap. */
export const knottyProblems = fc
  .record({
    stock: fc.array(fc.tuple(int(9, 48), int(1, 3)), { minLength: 5, maxLength: 8, size: "max" }),
    products: fc.array(
      fc.record({
        width: int(50, 80),
        window: sometimes(int(0, 6)),
        maxPieces: sometimes(int(2, 4)),
        value: fc.oneof(int(1, 9), int(50, 80), fc.constantFrom(1 / 3, 2.5)),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  })
  .map(({ stock, products }) => {
    const targets = products.map(({ window, ...product }) => ({
      ...product,
      maxWidth: window === undefined ? undefined : product.width + window,
    }));
    return JSON.parse(JSON.stringify(stockProblem(stock, targets)));
  });

/** The most output, by trying every unit that could hold the first piece in stock, and leaving that piece out. */
export function mostOutput({ items, products }) {
  const known = new Map();
  const best = (stock) => {
    const first = stock.findIndex((count) => count > 0);
    if (first < 0) return 0;
    if (known.has(`${stock}`)) return known.get(`${stock}`);
    const grow = (left, item, width, pieces) => {
      const rest = left.with(item, left[item] - 1);
      const reached = width + items[item].width;
      let most = pieces === 1 ? best(rest) : 0;
      for (const product of products) {
        const fits = reached <= (product.maxWidth ?? Infinity) && pieces <= (product.maxPieces ?? Infinity);
        if (fits && reached >= product.width) most = Math.max(most, (product.value ?? 1) + best(rest));
      }
      if (products.every((product) => reached >= product.width)) return most;
      for (let next = item; next < items.length; next++) {
        if (rest[next] > 0) most = Math.max(most, grow(rest, next, reached, pieces + 1));
      }
      return most;
    };
    known.set(`${stock}`, grow(stock, first, 0, 1));
    return known.get(`${stock}`);
  };
  items = items.toSorted((a, b) => b.width - a.width);
  return best(items.map((item) => item.available));
}
