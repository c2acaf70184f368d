import { Evaluator, toRuns } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce } from "../../../core/test/oracle/brute-force.js";
import { leastCostProblems, maxOutputProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { solvePool } from "../../src/internal.js";
import { expectNear, wholePool } from "./whole-pool.js";

const newsvendor = (demand, setup = 0) => ({
  version: 1,
  items: [{ id: "half", width: 5, cost: 1 }],
  products: [{ id: "whole", width: 10, demand, surplusCost: 3, shortageCost: 17 }],
  costs: { setup },
});

describe.each([await loadHighs(), await loadGlpk()])("on $name", (solver) => {
  it("proves the brute-force optimum of either objective", () => {
    const check = (problem) => {
      const pool = wholePool(problem);
      const { status, lots, cost, bound } = solvePool({ ...pool, solver });
      const best = bruteForce(problem);
      expect(status).toBe(best === null ? "infeasible" : "optimal");
      if (best === null) return;
      const { objective, faults } = new Evaluator(problem).evaluate(toRuns(problem, pool.instance, lots));
      expect(faults).toEqual([]);
      for (const figure of [objective, Math.abs(cost), Math.abs(bound)]) expectNear(figure, best);
    };
    fc.assert(fc.property(fc.oneof(leastCostProblems(), maxOutputProblems()), check), runs(50));
  });

  // A unit costs 2, so the critical ratio is (17 − 2) / (17 + 3) = 0.75.
  it.each([400, 4e5, 4e7, 4e9])("makes the newsvendor quantity when demand is uniform up to %d", (max) => {
    const { status, lots, cost } = solvePool({
      ...wholePool(newsvendor({ type: "uniform", min: 0, max }, 10)),
      solver,
    });
    expect(status).toBe("optimal");
    expect(lots[0].repeat / max).toBeCloseTo(0.75, 3);
    expectNear(cost, 10 + max * (2 * 0.75 + (3 * 0.75 ** 2 + 17 * 0.25 ** 2) / 2));
  });

  it("lets no unit of a very long run slip past its set-up", () => {
    const problem = newsvendor(30_000_003, 100);
    problem.items = [
      { id: "cheap", width: 10, cost: 1, available: 30_000_000 },
      { id: "dear", width: 11, cost: 2 },
    ];
    // Three more units would save 45, which does not pay for a second set-up.
    const { lots, cost, bound } = solvePool({ ...wholePool(problem), solver });
    expect(lots.map((lot) => lot.repeat)).toEqual([30_000_000]);
    expect(cost).toBe(30_000_000 + 100 + 3 * 17);
    expect(cost - bound).toBeLessThan(10);
  });

  it("returns its start when there is no time to better it", () => {
    const pool = wholePool(newsvendor({ type: "poisson", mean: 50 }, 10));
    const start = [{ pattern: pool.patterns[0], product: 0, repeat: 500 }];
    expect(solvePool({ ...pool, solver, start, deadline: 0 })).toMatchObject({
      status: "feasible",
      lots: start,
    });
  });
});
