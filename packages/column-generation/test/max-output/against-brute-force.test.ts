import { compile, evaluatePlan, randomStream, toRuns } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce } from "../../../core/test/oracle/brute-force.js";
import { maxOutputProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { solveByColumnGeneration as solve } from "../../src/index.js";
import { Context } from "../../src/max-output/nodes/context.js";
import { BranchAndPrice } from "../../src/max-output/tree/branch-and-price.js";
import { solveByListing } from "../../src/max-output/tree/listing.js";
import { solveRoot } from "../../src/max-output/tree/stages.js";
import { knottyProblems, mostOutput } from "./problems.js";

const highs = await loadHighs();
const NOISE = 1e-9;

async function expectProvenOptimum(problem, optimum, solver) {
  const reports = [];
  const result = await solve(problem, { solver, onProgress: (progress) => reports.push(progress.result) });
  for (const { bound, objective, status } of [...reports, result]) {
    if (bound !== null) expect(bound).toBeGreaterThanOrEqual(optimum - NOISE);
    if (status === "optimal") expect(objective).toBeCloseTo(optimum, 6);
  }
  expect(result).toMatchObject({ status: "optimal", stoppedBy: "proof" });
}

/** Runs one closing method with no first plan, so that it has all the work to do. */
function expectToCloseAlone(problem, solver, close) {
  const optimum = mostOutput(problem);
  const instance = compile(problem);
  const bounds = [];
  const resources = { solver, deadline: Infinity, random: randomStream(1) };
  const context = new Context(instance, resources, { onBound: (bound) => bounds.push(bound) });
  Array.from(solveRoot(context, close));
  const { objective, faults } = evaluatePlan(problem, toRuns(problem, instance, context.originalPlan));
  expect(faults).toEqual([]);
  expect(objective).toBeCloseTo(optimum, 6);
  expect(bounds.at(-1)).toBeGreaterThanOrEqual(optimum - NOISE);
  expect(bounds.at(-1)).toBeCloseTo(optimum, 3);
}

describe.each([highs, await loadGlpk()])(
  "on $name, no bound passes the optimum, and it is proven",
  (solver) => {
    it("with plant rules and odd corners", () =>
      fc.assert(
        fc.asyncProperty(maxOutputProblems(), ({ maxSetups: _, ...problem }) =>
          expectProvenOptimum(problem, bruteForce(problem), solver),
        ),
        runs(120),
      ));

    it("where heuristics are not enough", () =>
      fc.assert(
        fc.asyncProperty(knottyProblems, (problem) =>
          expectProvenOptimum(problem, mostOutput(problem), solver),
        ),
        runs(50),
      ));

    it("by branch and price alone", () =>
      fc.assert(
        fc.property(knottyProblems, (problem) =>
          expectToCloseAlone(problem, solver, (nodeSolver, root) =>
            new BranchAndPrice(nodeSolver, root).run(Infinity),
          ),
        ),
        runs(50),
      ));
  },
);

it("proves the optimum by listing alone", () =>
  fc.assert(
    fc.property(knottyProblems, (problem) =>
      expectToCloseAlone(problem, highs, function* (nodeSolver, root) {
        yield solveByListing(nodeSolver, root, 1e9);
      }),
    ),
    runs(30),
  ));
