import fc from "fast-check";
import { expect, it } from "vitest";
import {
  enumeratePatterns,
  isProper,
  longestRun,
  Pricer,
  patternKey,
  patternTotal,
} from "../../src/index.js";
import { fuzz, instanceOf } from "../problems.js";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const maybe = (value) => fc.oneof(fc.constant(undefined), value);

// Fine widths share the table's cells, and narrow items come in ranges of counts.
const markets = fc.constantFrom(1, 1, 997, 1_000_003).chain((fineness) =>
  fc
    .record({
      items: fc.array(
        fc.tuple(
          int(8 * fineness, 70 * fineness),
          fc.oneof(int(1, 9), int(1, 400)),
          fc.oneof(int(0, 60), fc.constant(-1)),
        ),
        { minLength: 1, maxLength: 6, size: "max" },
      ),
      sliver: maybe(fc.tuple(int(fineness, 2 * fineness), int(20, 300), int(0, 3))),
      products: fc.array(
        fc.tuple(
          int(50 * fineness, 120 * fineness),
          maybe(int(0, 9 * fineness)),
          maybe(fc.oneof(int(1, 5), int(13, 20))),
          int(1, 60),
        ),
        { minLength: 1, maxLength: 3 },
      ),
      setupCost: fc.oneof(fc.constant(0), int(1, 200)),
      setupCostPerItem: fc.oneof(fc.constant(0), int(1, 30)),
    })
    .map(({ items, sliver, products, ...setup }) => {
      const all = sliver ? [...items, sliver] : items;
      const instance = instanceOf(
        all,
        products.map(([width, window, maxPieces]) => ({
          width,
          maxPieces,
          maxWidth: window === undefined ? undefined : width + window,
        })),
      );
      // A price of −1 stands for one in proportion to width, which makes many ties.
      const prices = Array.from(instance.itemSources, (source) =>
        all[source][2] < 0 ? all[source][0] / fineness / 2 : all[source][2],
      );
      const bids = products.map(([, , , cap], product) => ({ product, cap, worth: Infinity }));
      return { instance, list: { ...setup, prices, stock: instance.stock, bids } };
    }),
);

function quotesByEnumeration(instance, list, { product, cap }) {
  return enumeratePatterns(instance, instance.products[product]).map((pattern) => ({
    pattern,
    unitPrice:
      patternTotal(pattern, list.prices) +
      (list.setupCost + list.setupCostPerItem * pattern.items.length) /
        Math.min(cap, longestRun(pattern, list.stock)),
  }));
}
const least = (quotes) => quotes.reduce((price, quote) => Math.min(price, quote.unitPrice), Infinity);

it("finds the cheapest pattern that enumeration finds", () => {
  fc.assert(
    fc.property(markets, ({ instance, list }) => {
      const { floors, quotes } = new Pricer(instance).cheapest(list, { extra: 5 });
      for (const quote of quotes)
        expect(isProper(instance, quote.pattern, instance.products[quote.product])).toBe(true);
      for (const bid of list.bids) {
        const cheapest = least(quotesByEnumeration(instance, list, bid));
        expect(floors[bid.product]).toBeLessThanOrEqual(cheapest);
        expect(floors[bid.product]).toBeCloseTo(cheapest, 6);
        expect(least(quotes.filter((quote) => quote.product === bid.product))).toBeCloseTo(cheapest, 6);
      }
    }),
    fuzz(300),
  );
});

it("keeps its floors valid when it runs out of steps", () => {
  fc.assert(
    fc.property(markets, int(1, 30), ({ instance, list }, steps) => {
      const { floors } = new Pricer(instance).cheapest(list, { steps });
      for (const bid of list.bids)
        expect(floors[bid.product]).toBeLessThanOrEqual(
          least(quotesByEnumeration(instance, list, bid)) + 1e-9,
        );
    }),
    fuzz(150),
  );
});

it("lists exactly the patterns below a price", () => {
  fc.assert(
    fc.property(markets, int(1, 25), ({ instance, list }, margin) => {
      const listed = list.bids.map((bid) => quotesByEnumeration(instance, list, bid));
      const bids = list.bids.map((bid, n) => ({ ...bid, worth: least(listed[n]) + margin + Math.PI / 1000 }));
      const { quotes, complete } = new Pricer(instance).all({ ...list, bids }, { limit: 1e5, steps: 1e9 });
      const expected = bids.flatMap(({ product, worth }) =>
        listed[product]
          .filter((quote) => quote.unitPrice < worth)
          .map((quote) => patternKey(quote.pattern) + product),
      );
      expect(complete).toBe(true);
      expect(quotes.map((quote) => patternKey(quote.pattern) + quote.product).sort()).toEqual(
        expected.sort(),
      );
    }),
    fuzz(200),
  );
});
