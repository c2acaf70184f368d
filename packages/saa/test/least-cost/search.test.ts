import { readFileSync } from "node:fs";
import { evaluatePlan, patternOf } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { runTask, solve } from "../../src/index.js";
import { Root } from "../../src/least-cost/bound/root.js";
import { Search } from "../../src/search/search.js";
import { newsvendor, paperMill } from "../two-phase/problems.js";

const solver = await loadHighs();
const known = readFileSync(new URL("../fixtures/small-with-optima.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

describe.each([solver, await loadGlpk()])("on $name", (solver) => {
  it.each(known)("proves $problem.name at its known optimum", async ({ problem, optimum }) => {
    const result = await solve(problem, { solver });
    expect(result).toMatchObject({ status: "optimal", stoppedBy: "proof" });
    expect(result.objective).toBeCloseTo(optimum, 2);
  });

  it.each([100, 1e9])("makes the newsvendor quantity for demand up to %d", async (max) => {
    const result = await solve(newsvendor({ type: "uniform", min: 0, max }), { solver });
    expect(result.status).toBe("optimal");
    expect(result.products[0].made / max).toBeCloseTo(0.75, 3);
  });
});

it("reports valid plans that only get better, and stops at the gap", async () => {
  const problem = paperMill();
  const seen = [];
  const result = await solve(problem, {
    solver,
    gap: 0.001,
    onProgress: (progress) => seen.push(progress.result),
  });
  expect(result.stoppedBy).toBe("gap");
  expect(result.gap).toBeLessThanOrEqual(0.001);
  const costs = seen.map((report) => evaluatePlan(problem, report.runs).objective);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(new Set(costs).size).toBeGreaterThan(1);
});

it("has a plan and a bound with no time at all", async () => {
  const result = await solve(newsvendor({ type: "poisson", mean: 9 }), { solver, timeLimit: 0 });
  expect(result.runs).toHaveLength(1);
  expect(result.bound).toBeGreaterThan(0);
});

it("keeps the best plan when it is aborted", async () => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === "improving the plan" && controller.abort();
  const result = await solve(paperMill(2), { solver, signal: controller.signal, onProgress });
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "interrupt" });
  expect(result.gap).toBeLessThan(0.01);
});

it("gives the same plan in whatever order its tasks are run", async () => {
  let waiting = [];
  const runBackwards = () => {
    for (const start of waiting.reverse()) start();
    waiting = [];
  };
  const executor = {
    run: (task) =>
      new Promise((done) => {
        if (waiting.push(() => done(structuredClone(runTask(structuredClone(task), solver)))) === 1)
          setTimeout(runBackwards);
      }),
  };
  const stages = new Set();
  const alone = await solve(paperMill(), {
    solver,
    gap: 0.001,
    seed: 3,
    onProgress: ({ stage }) => stages.add(stage),
  });
  expect(stages).toContain("improving the plan");
  expect((await solve(paperMill(), { solver, gap: 0.001, seed: 3, executor })).runs).toEqual(alone.runs);
});

describe("with no plan, it names the cause", () => {
  const product = (id, width, demand) => ({ id, width, demand, serviceLevel: 0.9 });
  const items = [
    { id: "a", width: 5, available: 8 },
    { id: "b", width: 7, available: 2 },
  ];
  it.each([
    [
      "one product's stock",
      { products: [product("P", 10, 1), product("Q", 12, 9)] },
      { product: "Q", rule: "stock" },
    ],
    [
      "the stock of all together",
      { products: [product("P", 10, 3), product("Q", 12, 3)] },
      { product: null, rule: "stock" },
    ],
    ["maxSetups", { products: [product("P", 10, 5)], maxSetups: 1 }, { product: "P", rule: "maxSetups" }],
    [
      "maxPieces",
      { products: [{ ...product("P", 15, 1), maxPieces: 2 }] },
      { product: "P", rule: "maxPieces" },
    ],
  ])("%s", async (_, rest, cause) => {
    const result = await solve({ version: 1, items, ...rest }, { solver });
    expect(result).toMatchObject({ status: "infeasible", objective: null, runs: [] });
    expect(result.causes[0]).toMatchObject(cause);
  });
});

it("proves that short stock fills no more orders, though the LP could make a fraction more", async () => {
  const items = Array.from({ length: 30 }, (_, n) => ({
    id: `i${n}`,
    width: 101 + 23 * n,
    available: 3,
    cost: 101 + 23 * n,
  }));
  const most = await solve({ version: 1, items, products: [{ id: "P", width: 2500 }] }, { solver });
  const products = [{ id: "P", width: 2500, demand: 100, shortageCost: 1e6 }];
  const filled = await solve({ version: 1, items, products }, { solver });
  expect(filled.status).toBe("optimal");
  expect(filled.products[0].made).toBe(most.objective);

  const root = new Root(new Search({ version: 1, items, products }, { solver }));
  await root.tighten([], Infinity);
  root.dispose();
  expect(root.mostUnits).toBe(most.objective);
});

it("makes no unit beyond a firm order, though it would cost nothing", () => {
  const items = [{ id: "free", width: 5, available: 40 }];
  const products = [{ id: "P", width: 10, demand: 7, shortageCost: 9 }];
  const search = new Search({ version: 1, items, products, costs: { setup: 4 } }, { solver });
  search.offer([{ pattern: patternOf([0, 0]), product: 0, repeat: 10 }]);
  expect(search.result("proof")).toMatchObject({ objective: 4, runs: [{ repeat: 7 }] });
});
