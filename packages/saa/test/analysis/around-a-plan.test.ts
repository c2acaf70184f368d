import { evaluatePlan } from "@skive/core";
import { describe, expect, it } from "vitest";
import { costCurves, costSpread } from "../../src/index.js";

const problemWith = (product, rest = {}) => ({
  version: 1,
  items: [{ id: "a", width: 5, cost: 4, available: 1000 }],
  products: [{ id: "P", width: 10, surplusCost: 2, shortageCost: 50, ...product }],
  costs: { production: 1, joint: 1, setup: 7 },
  ...rest,
});
const planOf = (repeat) => [{ product: "P", repeat, pieces: [{ item: "a", count: 2 }] }];

describe("costSpread", () => {
  it("is exact on a table", () => {
    const scenarios = [
      [10, 5],
      [5, 4],
      [12, 1],
    ].map(([P, weight]) => ({ weight, demand: { P } }));
    const spread = costSpread(problemWith({}, { scenarios }), planOf(10), { level: 0.8 });
    expect(spread.quantiles.map(({ cost }) => cost)).toEqual([107, 107, 107, 117, 207, 207]);
    expect(spread).toMatchObject({ exact: true, mean: expect.closeTo(121), cvar: expect.closeTo(162) });
    expect(spread.sd ** 2).toBeCloseTo(0.5 * 14 ** 2 + 0.4 * 4 ** 2 + 0.1 * 86 ** 2);
    expect([spread.bins[0].chance, spread.bins.at(-1).chance]).toEqual([0.5, 0.1]);
  });

  it("is near the closed form of a uniform demand", () => {
    const spread = costSpread(problemWith({ demand: { type: "uniform", min: 0, max: 10 } }), []);
    expect(spread.exact).toBe(false);
    expect(spread.cvar).toBeCloseTo(487.5, 0);
    for (const { level, cost } of spread.quantiles) expect(cost).toBeCloseTo(500 * level, 0);
  });

  it("has one bin when nothing is uncertain", () => {
    expect(costSpread(problemWith({ demand: 10 }), planOf(10)).bins).toEqual([
      { from: 107, to: 107, chance: 1 },
    ]);
  });
});

describe("costCurves", () => {
  const problem = problemWith({ demand: { type: "poisson", mean: 200 } }, { yield: 0.9 });

  it("agrees with the evaluator at every point, set-ups aside", () => {
    const [{ points, unitCost }] = costCurves(problem, planOf(231));
    expect(unitCost).toBe(10);
    expect(points.map(({ made }) => made)).toContain(231);
    for (const { made, cost } of points)
      expect(cost + 7).toBeCloseTo(evaluatePlan(problem, planOf(made)).objective, 6);
  });

  it("reaches the demand from a plan that makes nothing", () => {
    const [{ points, unitCost }] = costCurves(problem, []);
    expect([unitCost, points[0].made]).toEqual([10, 0]);
    expect(points.at(-1).chanceOfMeetingDemand).toBeGreaterThan(0.98);
  });
});

it("neither applies to max output", () => {
  const problem = problemWith({});
  expect([costSpread(problem, planOf(3)), costCurves(problem, planOf(3))]).toEqual([null, []]);
});
