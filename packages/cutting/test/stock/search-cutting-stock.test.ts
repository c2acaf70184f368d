import { parseProblem, randomStream } from "@skive/core";
import { loadSolver } from "@skive/solver-adapters/highs";
import { expect, it } from "vitest";
import { CuttingSearch } from "../../src/job/cutting-search.js";
import { searchCuttingStock } from "../../src/stock/search-cutting-stock.js";
import { problemOf } from "./problems.js";

const solver = await loadSolver();

async function solve(problem, options = {}) {
  const search = new CuttingSearch(parseProblem(problemOf(problem)), { solver, ...options });
  await searchCuttingStock(search);
  return search.result(search.stopReason ?? "no-improvement");
}

const orders = (demands) => demands.map(([width, demand]) => ({ width, demand, shortageCost: 1000 }));

/** Each three pieces fill a bar of 1000 exactly, which greedy plans do not find. */
function triplets(bars, copies) {
  const random = randomStream(1, "triplets");
  const widths = Array.from({ length: bars }).flatMap(() => {
    const [first, second] = [380 + Math.floor(random() * 60), 250 + Math.floor(random() * 60)];
    return [first, second, 1000 - first - second];
  });
  return { items: [{ width: 1000, cost: 1 }], products: orders(widths.map((width) => [width, copies])) };
}

it("proves a plan that wastes nothing, and repeats it by seed", async () => {
  const [first, second] = [await solve(triplets(20, 1)), await solve(triplets(20, 1))];
  expect(first).toMatchObject({ status: "optimal", objective: 20 });
  expect(second.cuts).toEqual(first.cuts);
});

it("plans millions of units in a few runs", async () => {
  const result = await solve(triplets(10, 70_001));
  expect(result).toMatchObject({ status: "optimal", objective: 700_010 });
  expect(result.cuts.length).toBeLessThan(60);
});

it("counts whole bars when their cost shares no step with a shortage's", async () => {
  const result = await solve({ items: [{ width: 10, cost: 37.13 }], products: orders([[3, 10]]) });
  expect(result.status).toBe("optimal");
  expect(result.bound).toBeCloseTo(4 * 37.13, 6);
});

it("stretches pieces within their windows to save the last cut", async () => {
  const products = [{ width: 30, window: 4, demand: 3, shortageCost: 100 }];
  const result = await solve({ items: [{ width: 100, cost: 10 }], products, costs: { cut: 1 } });
  expect(result).toMatchObject({ status: "optimal", objective: 12, cuts: [{ segments: [34, 34, 32] }] });
});

it("takes one long run when set-ups are dear", async () => {
  const products = orders([
    [30, 100],
    [20, 100],
    [25, 200],
  ]);
  const result = await solve({ items: [{ width: 101, cost: 1 }], products, costs: { cutSetup: 500 } });
  expect(result.cuts).toMatchObject([{ repeat: 100, segments: [30, 25, 25, 20] }]);
});

it("has a full plan and a bound when it is stopped at once", async () => {
  const result = await solve(triplets(20, 1), { signal: AbortSignal.abort() });
  expect(result).toMatchObject({ stoppedBy: "interrupt", bound: 20 });
  expect(result.objective).toBeLessThanOrEqual((11 / 9) * 20 + 1);
});
