import { describe, expect, it } from "vitest";
import {
  enumeratePatterns,
  isExact,
  isFeasible,
  isMinimal,
  isProper,
  patternOf,
  productsByPattern,
  repairToMinimal,
} from "../../src/index.js";
import { instanceOf } from "../problems.js";

const stock = [
  [5, 2],
  [3, 9],
  [1, 1],
];
const instance = instanceOf(stock, [10, 11]);
const [ten] = instance.products;
const of = (...widths) => patternOf(widths.map((width) => instance.widths.indexOf(width)));

describe("compile", () => {
  it("makes decimal widths whole, with no common factor", () => {
    const { widths, products } = instanceOf(
      [
        [0.2, 1],
        [0.6, 1],
      ],
      [{ width: 0.7, maxWidth: 1.1 }],
    );
    expect([[...widths], products[0].width, products[0].maxWidth]).toEqual([[3, 1], 4, 5]);
  });

  it("folds joint loss in, and drops what is out of stock or lost in a joint", () => {
    const { widths, itemSources, products } = instanceOf(
      [
        [2, 5],
        [9, 0],
        [5, 1],
        [7, 1],
      ],
      [12],
      { jointLoss: 2 },
    );
    expect([[...widths], [...itemSources], products[0].width]).toEqual([[5, 3], [3, 2], 10]);
  });
});

describe("patterns", () => {
  it.each([
    [
      [5, 3],
      [false, false, false, false],
    ],
    [
      [5, 5],
      [true, true, true, true],
    ],
    [
      [3, 3, 5],
      [true, false, true, true],
    ],
    [
      [1, 5, 5],
      [true, false, false, false],
    ],
    [
      [3, 3, 1, 1, 1, 1],
      [true, true, true, false],
    ],
  ])("%j is feasible, exact, minimal, proper: %j", (widths, expected) => {
    expect(
      [isFeasible, isExact, isMinimal, isProper].map((test) => test(instance, of(...widths), ten)),
    ).toEqual(expected);
  });

  it("repairs to minimal", () => {
    expect(repairToMinimal(instance, of(1, 5, 5), ten)).toEqual(of(5, 5));
    expect(repairToMinimal(instance, of(5, 5, 3, 3, 1), ten)).toEqual(of(5, 3, 3));
  });

  it("gives the pattern-product matrix", () => {
    const patterns = [of(5, 5), of(5, 3, 3), of(5, 5, 1)];
    expect(productsByPattern(instance, patterns)).toEqual([[0], [0, 1], [1]]);
    expect(productsByPattern({ ...instance, allowOversize: true }, patterns)).toEqual([[0], [0, 1], [0, 1]]);
  });

  it("lists every proper pattern, or gives up at the limit", () => {
    expect(enumeratePatterns(instance, ten)).toEqual([of(5, 5), of(5, 3, 3), of(3, 3, 3, 3), of(3, 3, 3, 1)]);
    expect(enumeratePatterns(instance, { ...ten, maxPieces: 3, maxWidth: 10 })).toEqual([of(5, 5)]);
    expect(enumeratePatterns(instance, ten, { limit: 3 })).toBeUndefined();
  });
});
