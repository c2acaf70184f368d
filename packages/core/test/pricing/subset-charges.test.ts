import fc from "fast-check";
import { expect, it } from "vitest";
import { CoverPricer, enumeratePatterns, patternKey, patternTotal } from "../../src/index.js";
import { fuzz, instanceOf } from "../problems.js";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));

const cases = fc.record({
  items: fc.array(fc.record({ width: int(3, 45), stock: int(1, 6), price: int(0, 20), isOut: int(0, 7) }), {
    minLength: 6,
    maxLength: 6,
  }),
  product: fc.record({ width: int(20, 70), value: int(10, 70) }),
  subsetCharges: fc.array(
    fc.record({ items: fc.subarray([0, 1, 2, 3, 4, 5], { minLength: 3, maxLength: 3 }), price: int(0, 15) }),
    { minLength: 1, maxLength: 5 },
  ),
});

it("charges for each pair within a subset, as enumeration does", () =>
  fc.assert(
    fc.property(cases, ({ items, product, subsetCharges }) => {
      const instance = instanceOf(
        items.map(({ width, stock }) => [width, stock]),
        [product],
      );
      const prices = Float64Array.from(items, ({ price }) => price);
      const stock = instance.stock.map((count, item) => (items[item].isOut === 0 ? 0 : count));
      const priceOf = (pattern) =>
        subsetCharges.reduce(
          (sum, subset) => {
            const isMember = prices.map((_, item) => Number(subset.items.includes(item)));
            return sum + subset.price * Math.floor(patternTotal(pattern, isMember) / 2);
          },
          patternTotal(pattern, prices),
        );
      const improving = enumeratePatterns(instance, instance.products[0], { stock }).filter(
        (pattern) => priceOf(pattern) < product.value,
      );

      const query = { prices, stock, targets: instance.products, subsetCharges };
      const pricer = new CoverPricer(instance.widths);
      const least = Math.min(product.value, ...improving.map(priceOf));
      expect(pricer.cheapest(query, 5).leastRatio).toBeCloseTo(least / product.value, 9);
      const listed = pricer.all(query, improving.length).map(({ pattern }) => patternKey(pattern));
      expect(listed.sort()).toEqual(improving.map(patternKey).sort());
    }),
    fuzz(300),
  ));
