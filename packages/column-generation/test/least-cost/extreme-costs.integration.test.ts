import { evaluatePlan } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { solveByColumnGeneration as solve } from "../../src/index.js";

const oneItem = (product, cost = 1) => ({
  version: 1,
  items: [{ id: "a", width: 1, cost }],
  products: [{ id: "p", width: 1, ...product }],
});
const costOf = (problem, repeat) =>
  evaluatePlan(problem, [{ product: "p", repeat, pieces: [{ item: "a", count: 1 }] }]).objective;

describe.each([await loadHighs(), await loadGlpk()])("on $name", (solver) => {
  it.each([
    { demand: { type: "lognormal", mean: 1.9e9, sd: 4.9e8 }, shortageCost: 4.5e6 },
    { demand: { type: "lognormal", mean: 1.9e7, sd: 1.7e7 }, shortageCost: 2.2e6, yield: 0.9 },
    {
      demand: { type: "negative-binomial", mean: 160_000, sd: 36_000 },
      surplusCost: 1,
      shortageCost: 29_000,
      yield: { type: "normal", mean: 0.9, sd: 0.05 },
    },
  ])("no other quantity beats the bound, far into the tail of $demand.type demand", async (product) => {
    const problem = oneItem(product);
    const { status, bound, products } = await solve(problem, { solver });
    expect(status).toBe("optimal");
    for (let step = -100; step <= 100; step++) {
      const units = Math.round(products[0].made * (1 + step ** 3 / 5e6));
      expect(costOf(problem, units)).toBeGreaterThanOrEqual(bound * (1 - 1e-6));
    }
  });

  it("the bound allows for what free units save, however little each one does", async () => {
    const product = { demand: { type: "lognormal", mean: 50, sd: 200 }, shortageCost: 100 };
    const problem = { ...oneItem(product, 0), costs: { setup: 50 } };
    expect((await solve(problem, { solver })).bound).toBeLessThanOrEqual(costOf(problem, 1e9) * (1 + 1e-6));
  });
});

it("both solvers prove the same optimum beside a penalty of 10¹²", async () => {
  const stock = [
    [202, 633, 1.761],
    [355, 45, 4.657],
    [248, 153, 3.477],
    [433, 1146, 5.366],
    [310, 165, 2.83],
    [424, 48, 6.28],
  ];
  const problem = {
    version: 1,
    items: stock.map(([width, available, cost]) => ({ id: String(width), width, available, cost })),
    products: [
      {
        id: "p",
        width: 969,
        maxWidth: 1080,
        demand: { type: "poisson", mean: 40 },
        surplusCost: 8.459,
        shortageCost: 1e12,
      },
      {
        id: "q",
        width: 1001,
        demand: { type: "empirical", values: [0, 120, 240], weights: [1, 2, 1] },
        shortageCost: 23.69,
        serviceLevel: 0.5,
      },
    ],
    costs: { setup: 7.04 },
    maxSetups: 4,
  };
  const highs = await solve(problem, { solver: await loadHighs() });
  const glpk = await solve(problem, { solver: await loadGlpk() });
  expect([highs.status, glpk.status]).toEqual(["optimal", "optimal"]);
  expect(glpk.objective / highs.objective).toBeCloseTo(1, 6);
});
