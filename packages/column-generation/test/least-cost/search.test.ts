import { evaluatePlan } from "@skive/core";
import { JoiningSearch } from "@skive/search/internal";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { knownOptima, newsvendor, paperMill } from "../../../core/test/oracle/known-problems.js";
import { solveByColumnGeneration as solve } from "../../src/index.js";
import { Root } from "../../src/least-cost/bound/root.js";
import { runTask } from "../run-task.js";

const solver = await loadHighs();
const known = knownOptima("small-with-optima");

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

  const root = new Root(new JoiningSearch({ version: 1, items, products }, { solver }));
  await root.tighten([], Infinity);
  root.dispose();
  expect(root.mostUnits).toBe(most.objective);
});
