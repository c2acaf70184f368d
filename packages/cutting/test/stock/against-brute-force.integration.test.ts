import { parseProblem } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runs } from "../../../core/test/oracle/small-problems.js";
import { CuttingSearch } from "../../src/job/cutting-search.js";
import { Context } from "../../src/stock/model/context.js";
import { compileInstance } from "../../src/stock/model/instance.js";
import { NodeSolver } from "../../src/stock/relaxation/node-solver.js";
import { searchCuttingStock } from "../../src/stock/search-cutting-stock.js";
import { BranchAndPrice } from "../../src/stock/tree/branch-and-price.js";
import { leastCost } from "./brute-force.js";
import { binPacking, classic, forMaxOutput, withEveryRule } from "./problems.js";

const solvers = [await loadHighs(), await loadGlpk()];
const near = (value) => 1e-6 * Math.max(1, Math.abs(value));

/** Every report is checked by core's evaluator, which throws for an invalid plan. */
async function expectOptimum(problem, solver, optimum) {
  const onProgress = () => {
    if (optimum === Infinity) return expect(search.cost).toBe(Infinity);
    expect(search.bound).toBeLessThanOrEqual(optimum + near(optimum) / 1000);
    expect(search.cost).toBeGreaterThanOrEqual(optimum - near(optimum));
  };
  const search = new CuttingSearch(parseProblem(problem), { solver, onProgress });
  await searchCuttingStock(search);
  const { status } = search.result("no-improvement");
  if (problem.costs?.cutSetup) return;
  expect(status).toBe(optimum === Infinity ? "infeasible" : "optimal");
  if (optimum < Infinity) expect(Math.abs(search.cost - optimum)).toBeLessThanOrEqual(near(optimum));
}

/** The same problem in widths too fine for the pricing table: each gains less than can change what fits. */
function withFineWidths(problem) {
  const items = problem.items.map((item) => ({ ...item, width: item.width + 0.0001 }));
  const products = problem.products.map((product, k) => ({
    ...product,
    width: Number((product.width + (k + 1) / 1e6).toFixed(6)),
  }));
  return { ...problem, items, products };
}

const demandOf = (problem) => (k) => problem.products[k].demand;

describe.each(solvers)("on $name", (solver) => {
  const check = (problems, count, property) => fc.assert(fc.asyncProperty(problems, property), runs(count));

  it("proves the least cost under every rule, and bounds it when set-ups cost", () =>
    check(withEveryRule, 60, (problem) =>
      expectOptimum(
        problem,
        solver,
        leastCost(problem, () => 7),
      ),
    ));

  it("proves the most output", () =>
    check(forMaxOutput, 40, (problem) =>
      expectOptimum(
        problem,
        solver,
        leastCost(problem, () => Infinity),
      ),
    ));

  it("proves the optimum with several stock lengths, in whole widths and in millionths", () =>
    check(classic, 6, async (problem) => {
      await expectOptimum(problem, solver, leastCost(problem, demandOf(problem)));
      const plain = { ...problem, costs: {}, cutting: { kerf: problem.cutting.kerf } };
      await expectOptimum(withFineWidths(plain), solver, leastCost(plain, demandOf(plain)));
    }));

  it("proves the fewest bars", () =>
    check(binPacking, 30, (problem) =>
      expectOptimum(problem, solver, leastCost(problem, demandOf(problem))),
    ));

  it("finds the optimum by its tree alone, when all else is pruned", () =>
    check(classic, 10, async (problem) => {
      const optimum = leastCost(problem, demandOf(problem));
      const search = new CuttingSearch(parseProblem(problem), { solver });
      const context = new Context(search, compileInstance(search.job, search.secondStage));
      const { baseCost, step } = context.instance;
      context.incumbent.value = optimum - baseCost + (step || 0.001);
      const nodes = new NodeSolver(context);
      Array.from(new BranchAndPrice(nodes, context.root).run(Infinity));
      nodes.master.dispose();
      expect(search.cost).toBeCloseTo(optimum, 4);
      expect(search.result("proof").status).toBe("optimal");
    }));
});
