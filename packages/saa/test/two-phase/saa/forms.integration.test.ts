import { createSampler, randomStream, secondStageCost } from "@skive/core";
import { solvePool, withLoaded } from "@skive/search/internal";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { describe, it } from "vitest";
import { bruteForce, cheapestWays } from "../../../../core/test/oracle/brute-force.js";
import { leastCostProblems, maxOutputProblems, runs } from "../../../../core/test/oracle/small-problems.js";
import { expectNear, wholePool } from "../../../../search/test/pool/whole-pool.js";
import { compactModel } from "../../../src/export/compact-model.js";
import { solveExtensive } from "../../../src/two-phase/saa/extensive-form.js";

describe.each([await loadHighs(), await loadGlpk()])("on $name", (solver) => {
  it("writes a compact model with the brute-force optimum", () => {
    const check = (problem) => {
      const best = bruteForce(problem);
      fc.pre(best !== null);
      const pool = wholePool(problem);
      const { model } = compactModel(pool, pool.secondStage.curves);
      expectNear(Math.abs(withLoaded(solver, model, (loaded) => loaded.solve()).objective), best);
    };
    fc.assert(fc.property(fc.oneof(leastCostProblems(), maxOutputProblems()), check), runs(50));
  });

  it("finds the same optimum in both forms, with and without risk aversion", () => {
    const aversion = fc.constantFrom(undefined, { level: 0.8, weight: 0.5 }, { level: 0.6, weight: 1 });
    const check = (problem, aversion) => {
      const sample = createSampler(problem)(12, randomStream(1));
      const pool = wholePool(problem, { sample, risk: aversion && { ...aversion, sample } });
      const allowed = ({ made }) => made.every((units, k) => units >= pool.secondStage.curves[k].least);
      const ways = cheapestWays(problem).filter(allowed);
      fc.pre(ways.length > 0);
      const best = Math.min(...ways.map(({ made, cost }) => cost + secondStageCost(pool.secondStage, made)));
      const compact = solvePool({ ...pool, solver });
      const extensive = solveExtensive({ ...pool, solver }, { problem, sample, risk: aversion });
      for (const figure of [compact.cost, compact.bound, extensive.cost, extensive.bound])
        expectNear(figure, best);
    };
    fc.assert(fc.property(leastCostProblems(), aversion, check), runs(25));
  });
});
