import {
  compile,
  enumeratePatterns,
  isMinimal,
  longestRun,
  patternKey,
  patternTotal,
  randomStream,
} from "@skive/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runs } from "../../../core/test/oracle/small-problems.js";
import { dragonfly, particleSwarm, randomKeyGenerator, randomSearch } from "../../src/index.js";
import { copiesFor } from "../../src/patterns/copies.js";
import { Decoder } from "../../src/patterns/decoder.js";

const instanceOf = (items, product) =>
  compile({
    version: 1,
    items: items.map(([width, available], n) => ({ id: `${n}`, width, available })),
    products: [{ id: "product", ...product }],
  });

function generate(instance, request = {}, optimiser = dragonfly()) {
  const usual = {
    instance,
    product: 0,
    stock: instance.stock,
    count: 10,
    known: [],
    random: randomStream(1),
  };
  return randomKeyGenerator(optimiser, { iterations: 10 })({ ...usual, ...request }).patterns;
}

describe("the paper's decoding example", () => {
  const instance = instanceOf([[5], [3]], { width: 10 });
  const copies = copiesFor(instance, instance.products[0], instance.stock, randomStream(1));

  it("repeats each item as often as one unit could need it", () => {
    expect(Array.from(copies.items, (item) => instance.widths[item])).toEqual([5, 5, 3, 3, 3, 3]);
  });

  it.each([[[0.1, 0.7, 0.2, 0.3, 0.8, 0.9]], [[0.6, 0.1, 0.9, 0.7, 0.2, 0.3]]])(
    "takes 3, 3 and 5 from the keys %j, for a trim of 1",
    (keys) => {
      const decoder = new Decoder(instance, instance.products[0], copies);
      expect(decoder.decode(Float64Array.from(keys))).toBe(1);
      expect(decoder.pattern()).toEqual({ items: [0, 1], counts: [1, 2] });
    },
  );
});

it.each([dragonfly(), particleSwarm(), randomSearch()])(
  "gives new, distinct, minimal patterns within the stock and the rules, by $name",
  (optimiser) => {
    const int = (min, max) => fc.integer({ min, max });
    const items = fc.array(fc.tuple(int(1, 40), int(0, 5)), { minLength: 1, maxLength: 8 });
    const rule = (value) => fc.option(value, { nil: undefined, freq: 2 });
    const product = fc.record({
      width: int(20, 30),
      maxPieces: rule(int(1, 5)),
      maxWidth: rule(int(30, 33)),
    });
    const check = (items, product) => {
      const instance = instanceOf(items, product);
      const [target] = instance.products;
      const known = enumeratePatterns(instance, target).slice(0, 1);
      const patterns = generate(instance, { known }, optimiser);
      expect(new Set([...known, ...patterns].map(patternKey)).size).toBe(known.length + patterns.length);
      expect(generate(instance, {}, optimiser).length > 0).toBe(known.length > 0);
      for (const pattern of patterns) {
        expect(isMinimal(instance, pattern, target)).toBe(true);
        expect(longestRun(pattern, instance.stock)).toBeGreaterThan(0);
      }
    };
    fc.assert(fc.property(items, product, check), runs(150));
  },
);

it("puts the least trim first, and leaves out items that are used up", () => {
  const instance = instanceOf([[7], [6], [4]], { width: 10 });
  const widths = (patterns) => patterns.map((pattern) => patternTotal(pattern, instance.widths));
  expect(widths(generate(instance, {}, randomSearch()))).toEqual([10, 11, 12, 12, 13, 14]);
  expect(widths(generate(instance, { stock: [9, 0, 9], count: 2 }))).toEqual([11, 12]);
});

it("copes with an item a millionth of the product's width", () => {
  const instance = instanceOf([[0.001, 1e9]], { width: 1000 });
  expect(generate(instance)).toEqual([{ items: [0], counts: [1e6] }]);
});

it.each([{ width: 30_000 }, { width: 19_990, maxPieces: 2 }, { width: 4e7 }])(
  "copes with 10,000 single pieces and a product of %o",
  (product) => {
    const instance = instanceOf(
      Array.from({ length: 10_000 }, (_, n) => [n + 1, 1]),
      product,
    );
    const patterns = generate(instance, { count: 2 });
    expect(patterns.map((pattern) => isMinimal(instance, pattern, instance.products[0]))).toEqual([
      true,
      true,
    ]);
  },
);
