import { evaluatePlan } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce } from "../../../core/test/oracle/brute-force.js";
import {
  inMaterials,
  leastCostProblems,
  maxOutputProblems,
  runs,
} from "../../../core/test/oracle/small-problems.js";
import { solve } from "../../src/index.js";

const twoPhase = { replications: 3, sampleSize: 400, sampling: "latin-hypercube", iterations: 6, mipGap: 0 };

describe.each([await loadHighs(), await loadGlpk()])("against brute force, on $name", (solver) => {
  it.each([
    ["least cost", leastCostProblems(), 1],
    ["max output", maxOutputProblems(), -1],
    ["least cost with materials", inMaterials(leastCostProblems()), 1],
    ["max output with materials", inMaterials(maxOutputProblems()), -1],
  ])("gives valid plans and bounds for %s, nearly always the optimum", async (_, problems, sign) => {
    const missed = [];
    const check = async (problem) => {
      const result = await solve(problem, { solver, method: "two-phase", twoPhase });
      const best = bruteForce(problem);
      expect(result.status === "infeasible").toBe(best === null);
      if (best === null) return;
      const { faults, objective } = evaluatePlan(problem, result.runs);
      const noise = 1e-6 * Math.max(1, best);
      expect(faults).toEqual([]);
      expect(result.objective).toBeCloseTo(objective, 9);
      expect(sign * (objective - best)).toBeGreaterThanOrEqual(-noise);
      expect(result.bound).not.toBeNull();
      expect(sign * (result.bound - best)).toBeLessThanOrEqual(noise);
      if (sign * (objective - best) > noise) missed.push(problem);
    };
    const options = runs(40);
    await fc.assert(fc.asyncProperty(problems, check), options);
    expect(missed.length).toBeLessThanOrEqual(0.03 * options.numRuns);
  });
});
