import { describe, expect, it } from "vitest";
import { compile, evaluatePlan, obstacleTo, parsePlan, parseProblem } from "../../src/index.js";
import { stockProblem } from "../problems.js";

const run = (product, repeat, pieces) => ({
  product,
  repeat,
  pieces: Object.entries(pieces).map(([item, count]) => ({ item, count })),
});

describe("evaluatePlan", () => {
  it("prices a plan, paying a shared set-up once", () => {
    const problem = parseProblem({
      version: 1,
      items: [
        { id: "a", width: 4.1, cost: 2 },
        { id: "b", width: 6.2, available: 9, cost: 3 },
      ],
      products: [
        { id: "P", width: 10, demand: 4, shortageCost: 50 },
        { id: "Q", width: 9, demand: 1, shortageCost: 50, surplusCost: 7 },
      ],
      costs: { production: 1, setup: 20, setupPerItem: 4, joint: 0.5 },
      jointLoss: 0.1,
    });
    expect(evaluatePlan(problem, [run("P", 3, { a: 1, b: 1 }), run("Q", 2, { b: 1, a: 1 })])).toMatchObject({
      faults: [],
      objective: 117.5,
      costs: { material: 25, production: 5, joints: 2.5, setups: 28, surplus: 7, shortage: 50 },
      setups: [{ width: 10.2, runs: [{ trim: 0.2 }, { trim: 1.2 }] }],
      stock: [
        { used: 5, left: null },
        { used: 5, left: 4 },
      ],
      trim: 3,
    });
  });

  it("compares widths exactly", () => {
    expect(
      evaluatePlan(
        stockProblem(
          [
            [0.1, 1],
            [0.7, 1],
          ],
          [0.8],
        ),
        [run("p0", 1, { i0: 1, i1: 1 })],
      ).faults,
    ).toEqual([]);
    expect(evaluatePlan(stockProblem([[0.333333, 3]], [1]), [run("p0", 1, { i0: 3 })]).faults).toEqual([
      "Run 1 is 0.999999 wide, and p0 needs 1.",
    ]);
  });

  const ruled = stockProblem(
    [
      [6, 4],
      [5, 4],
      [2, 9],
    ],
    [{ width: 10, maxWidth: 11, maxPieces: 3 }, 10],
    { maxSetups: 1 },
  );
  it.each([
    [[run("p0", 1, { i0: 2 })], "over the maxWidth"],
    [[run("p0", 1, { i2: 5 })], "over the maxPieces"],
    [[run("p1", 1, { i1: 2, i2: 1 })], "not minimal"],
    [[run("p0", 3, { i1: 2 })], "uses 6 of i1, and the stock is 4"],
    [[run("p0", 1, { i1: 2 }), run("p0", 1, { i0: 1, i1: 1 })], "over the maxSetups"],
    [[run("x", 1, { i1: 2 })], "not a product"],
    [[run("p0", 1, { x: 2 })], "not an item"],
    [[run("p0", 1.5, { i1: 2 })], "not a whole number"],
  ])("finds the one fault in %j", (runs, words) => {
    expect(evaluatePlan(ruled, runs).faults).toEqual([expect.stringContaining(words)]);
  });

  it("finds a missed service level", () => {
    const problem = stockProblem(
      [[1, 9]],
      [{ width: 1, demand: { type: "uniform", min: 0, max: 10 }, serviceLevel: 0.8 }],
    );
    expect(evaluatePlan(problem, [run("p0", 7, { i0: 1 })]).faults).toEqual([
      expect.stringContaining("below its serviceLevel"),
    ]);
    expect(evaluatePlan(problem, [run("p0", 8, { i0: 1 })]).faults).toEqual([]);
  });
});

it.each([
  [stockProblem([[4, 2]], [10]), "stock"],
  [stockProblem([[5, 2]], [10], { jointLoss: 1 }), "jointLoss"],
  [stockProblem([[4, 9]], [{ width: 10, maxPieces: 2 }]), "maxPieces"],
  [
    stockProblem(
      [
        [4, 9],
        [13, 1],
      ],
      [{ width: 10, maxWidth: 11 }],
    ),
    "maxWidth",
  ],
  [stockProblem([[4, 9]], [{ width: 10, maxWidth: 12, maxPieces: 3 }]), undefined],
])("names what stops a product from being made (%#)", (problem, rule) => {
  expect(obstacleTo(problem, compile(problem), 0)?.rule).toBe(rule);
});

it("reads a plan out of any result, and refuses a broken one", () => {
  const runs = [run("P", 1, { a: 2 })];
  expect(parsePlan({ runs, madeBy: "another tool" }).runs).toEqual(runs);
  expect(() => parsePlan({ runs: [run("P", 0, { a: 2 })] }, "plan.json")).toThrow(
    "plan.json: runs[0].repeat: must be at least 1",
  );
});
