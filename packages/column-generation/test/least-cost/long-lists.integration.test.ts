import { compile, evaluatePlan, randomStream, toRuns } from "@skive/core";
import { JoiningSearch } from "@skive/search/internal";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { inMaterials, leastCostProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { solveByColumnGeneration as solve } from "../../src/index.js";
import { pooledBounds } from "../../src/least-cost/bound/pooled-bound.js";
import { Root } from "../../src/least-cost/bound/root.js";
import { bestFitPlan } from "../../src/least-cost/large/best-fit.js";
import { dearSetups, optimumOf } from "./problems.js";

const [highs, glpk] = [await loadHighs(), await loadGlpk()];

it.each([
  ["shared patterns and maxSetups", dearSetups, { solver: highs }, 80],
  ["materials", inMaterials(dearSetups), { solver: highs }, 40],
  ["CVaR", dearSetups, { solver: highs, risk: { level: 0.8, weight: 0.6 } }, 20],
  ["every plant rule", leastCostProblems(), { solver: highs }, 150],
  ["GLPK", dearSetups, { solver: glpk }, 20],
])("never takes the pooled bound past the optimum, with %s", async (_, problems, options, count) => {
  let raised = 0;
  const property = fc.property(problems, fc.integer({ min: 1, max: 4 }), (problem, poolSize) => {
    const search = new JoiningSearch(problem, options);
    const optimum = optimumOf(problem, search);
    if (optimum === Infinity) return;
    const { relaxation, pricer, certificate } = new Root(search);
    const lp = { solver: options.solver, relaxation, pricer, poolSize };
    const best = Math.max(...Array.from(pooledBounds(lp, certificate, [], Infinity), ({ bound }) => bound));
    expect(best).toBeLessThanOrEqual(optimum * (1 + 1e-8) + 1e-8);
    if (best > certificate.bound + 1e-3) raised++;
  });
  fc.assert(property, runs(count));
  expect(raised).toBeGreaterThan(count / 10);
});

it("keeps a best-fit plan to every plant rule", () => {
  let made = 0;
  const problems = fc.oneof(leastCostProblems(), inMaterials(dearSetups));
  const property = fc.property(problems, fc.integer({ min: 1, max: 9 }), (original, units) => {
    const products = original.products.map(({ serviceLevel, ...product }) => product);
    const problem = { ...original, products };
    const instance = compile(problem);
    const lots = bestFitPlan(
      instance,
      instance.products.map(() => units),
    );
    expect(evaluatePlan(problem, toRuns(problem, instance, lots)).faults).toEqual([]);
    made += lots.length;
  });
  fc.assert(property, runs(400));
  expect(made).toBeGreaterThan(200);
});

it("gives a long list a whole plan before any bound, and then a bound above the material's", async () => {
  const random = randomStream(1, "long list");
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const items = Array.from({ length: 1400 }, (_, n) => {
    const width = between(100, 900);
    return { id: `i${n}`, width, available: between(2, 9), cost: (width * between(100, 200)) / 1000 };
  });
  const products = [1100, 1700, 2300].map((width) => ({
    id: `P${width}`,
    width,
    demand: 600,
    shortageCost: 3000,
  }));
  const problem = { version: 1, items, products, costs: { setup: 5 } };
  const search = new JoiningSearch(problem, { solver: highs });
  const plan = bestFitPlan(search.instance, [600, 600, 600]);
  search.offer(plan);
  expect(search.result("running").products.map(({ made }) => made)).toEqual([600, 600, 600]);

  const root = new Root(search);
  const ofMaterial = search.bound;
  await root.tighten(plan, Infinity);
  expect(search.bound).toBeGreaterThan(ofMaterial * 1.0001);
  const { objective } = await solve(problem, { solver: highs, gap: 0.01 });
  expect(search.bound).toBeLessThan(objective);
  expect(search.cost).toBeLessThan(1.1 * objective);
});
