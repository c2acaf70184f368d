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

const solvers = [await loadHighs(), await loadGlpk()];

async function expectProvenOptimum(problem, solver) {
  const optimum = bruteForce(problem);
  const reports = [];
  const result = await solve(problem, { solver, onProgress: (progress) => reports.push(progress.result) });
  if (optimum === null) {
    expect(result.status).toBe("infeasible");
    expect(result.causes).not.toEqual([]);
    return;
  }
  const sign = result.goal === "max-output" ? -1 : 1;
  const slack = 2e-6 * Math.abs(optimum) + 2e-9;
  for (const { bound, objective, status } of [...reports, result]) {
    expect(status).not.toBe("infeasible");
    if (bound !== null) expect(sign * bound).toBeLessThanOrEqual(sign * optimum + slack);
    if (status === "optimal") expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(slack);
  }
  expect(result.status).toBe("optimal");
}

describe.each(solvers)(
  "on $name, no bound passes the brute-force optimum and the search proves it",
  (solver) => {
    it("without plant rules", () =>
      fc.assert(
        fc.asyncProperty(leastCostProblems(false), (problem) => expectProvenOptimum(problem, solver)),
        runs(40),
      ));

    it("with plant rules", () =>
      fc.assert(
        fc.asyncProperty(leastCostProblems(), (problem) => expectProvenOptimum(problem, solver)),
        runs(80),
      ));

    it("with materials, and a limit on set-ups across them", () =>
      fc.assert(
        fc.asyncProperty(inMaterials(fc.oneof(leastCostProblems(), maxOutputProblems())), (problem) =>
          expectProvenOptimum(problem, solver),
        ),
        runs(120),
      ));

    it("with costs in millionths, below a solver's own tolerances", () => {
      const shrink = (problem) =>
        JSON.parse(JSON.stringify(problem), (key, value) =>
          /^(cost|\w+Cost|production|setup\w*|joint)$/.test(key) ? value * 1e-6 : value,
        );
      return fc.assert(
        fc.asyncProperty(leastCostProblems().map(shrink), (problem) => expectProvenOptimum(problem, solver)),
        runs(150),
      );
    });

    it("for max output with a limit on set-ups", () =>
      fc.assert(
        fc.asyncProperty(maxOutputProblems(), fc.integer({ min: 0, max: 3 }), (problem, maxSetups) =>
          expectProvenOptimum({ ...problem, maxSetups }, solver),
        ),
        runs(30),
      ));
  },
);
