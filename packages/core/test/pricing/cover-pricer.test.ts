import fc from "fast-check";
import { expect, it } from "vitest";
import { CoverPricer, enumeratePatterns, isProper, patternKey, patternTotal } from "../../src/index.js";
import { fuzz, instanceOf } from "../problems.js";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (value) => fc.option(value, { freq: 2, nil: undefined });
const keyOf = ({ pattern, product }) => patternKey(pattern) + product;

const shape = (items, product) =>
  fc.record({
    // A scale of 1 gets an exact table. The others get a coarse one, with widths that differ within a cell.
    scale: fc.constantFrom(1, 1000, 4e6),
    items: fc.array(
      fc.record({
        width: items.width,
        stock: items.stock,
        jitter: int(0, 2),
        price: int(0, 40),
        isOut: int(0, 7),
      }),
      { minLength: 1, maxLength: items.most, size: "max" },
    ),
    products: fc.array(fc.record({ ...product, window: sometimes(int(0, 9)) }), {
      minLength: 1,
      maxLength: 6,
      size: "max",
    }),
    isSurcharged: fc.boolean(),
  });
const fewPieces = shape(
  { most: 8, width: fc.oneof(int(2, 8), int(3, 45)), stock: int(1, 7) },
  { width: int(20, 70), maxPieces: sometimes(int(1, 8)), value: int(0, 70) },
);
const manyPieces = shape(
  { most: 3, width: int(2, 9), stock: int(10, 50) },
  { width: int(150, 220), maxPieces: int(33, 45), value: int(200, 1200) },
);

const queries = fc
  .oneof({ arbitrary: fewPieces, weight: 3 }, { arbitrary: manyPieces, weight: 1 })
  .map(({ scale, items, products, isSurcharged }) => {
    const instance = instanceOf(
      items.map(({ width, jitter, stock }) => [width * scale + jitter - 1, stock]),
      products.map(({ width, window, maxPieces, value }) => ({
        width: width * scale,
        value,
        ...(window !== undefined && { maxWidth: (width + window) * scale }),
        ...(maxPieces && { maxPieces }),
      })),
    );
    const query = {
      prices: Float64Array.from(instance.itemSources, (source) => items[source].price),
      stock: instance.stock.map((count, item) => (items[item].isOut === 0 ? 0 : count)),
      targets: instance.products,
      surcharge: (pattern) => (isSurcharged ? [0, 5, Infinity][pattern.counts.length % 3] : 0),
    };
    const ratioOf = ({ pattern, product }) =>
      (patternTotal(pattern, query.prices) + query.surcharge(pattern)) / query.targets[product].value;
    const bargains = query.targets
      .flatMap((target, product) =>
        enumeratePatterns(instance, target, { stock: query.stock }).map((pattern) => ({ pattern, product })),
      )
      .filter((cover) => ratioOf(cover) < 1);
    return { instance, query, ratioOf, bargains };
  });

it("finds the best buy that enumeration finds, and only other bargains besides", () =>
  fc.assert(
    fc.property(queries, ({ instance, query, ratioOf, bargains }) => {
      const { covers, leastRatio } = new CoverPricer(instance.widths).cheapest(query, 5);
      const least = bargains.reduce((ratio, cover) => Math.min(ratio, ratioOf(cover)), 1);
      expect(leastRatio).toBeLessThanOrEqual(least);
      expect(leastRatio).toBeCloseTo(least, 9);
      expect(covers.length > 0 ? ratioOf(covers[0]) : 1).toBeCloseTo(least, 9);
      const known = new Set(bargains.map(keyOf));
      expect(covers.filter((cover) => !known.has(keyOf(cover)))).toEqual([]);
    }),
    fuzz(500),
  ));

it("lists exactly the bargains that enumeration finds, or nothing when they pass the limit", () =>
  fc.assert(
    fc.property(queries, ({ instance, query, bargains }) => {
      const pricer = new CoverPricer(instance.widths);
      expect(pricer.all(query, bargains.length).map(keyOf).sort()).toEqual(bargains.map(keyOf).sort());
      if (bargains.length > 0) expect(pricer.all(query, bargains.length - 1)).toBeUndefined();
    }),
    fuzz(300),
  ));

it("prices a pattern of hundreds of millions of pieces", () => {
  const instance = instanceOf(
    [
      [700, 5],
      [0.000003, 1e10],
      [0.000001, 1e10],
    ],
    [{ width: 1000, value: 2000 }],
  );
  const query = {
    prices: Float64Array.of(100, 4e-6, 1e-6),
    stock: instance.stock,
    targets: [{ ...instance.products[0], maxWidth: 1.2e9 }],
  };
  const { covers, leastRatio } = new CoverPricer(instance.widths).cheapest(query, 1);
  expect(isProper(instance, covers[0].pattern, query.targets[0])).toBe(true);
  expect(leastRatio).toBeCloseTo((100 + 300) / 2000, 6);
});
