import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { knownOptima } from "../../../core/test/oracle/known-problems.js";
import { analyze, costCurves, costSpread, exportModel, meetTargets, solve } from "../../src/index.js";

const solver = await loadHighs();
const known = knownOptima("small-cutting");

describe.each([solver, await loadGlpk()])("on $name", (solver) => {
  it.each(known)("proves $problem.name at its known optimum", async ({ problem, optimum }) => {
    const result = await solve(problem, { solver });
    expect(result).toMatchObject({ status: "optimal", stoppedBy: "proof" });
    expect(result.objective).toBeCloseTo(optimum, 3);
  });
});

it("measures each material's segments in the steps of the whole list", async () => {
  // Steel's own widths are all even, and in even steps the unit would be 6 + 8, which takes two ways of cutting.
  const items = [
    { id: "long", width: 10, available: 2, material: "steel" },
    { id: "alloy", width: 5, available: 1, material: "alloy" },
  ];
  const products = [{ id: "P", width: 14, demand: 1, shortageCost: 99, material: "steel" }];
  const problem = { version: 1, items, products, cutting: { minSegment: 6 }, costs: { cutSetup: 10 } };
  expect(await solve(problem, { solver })).toMatchObject({
    status: "optimal",
    objective: 10,
    runs: [{ segments: [7, 7] }],
  });
});

it.each([
  ["the CVaR", (problem) => solve(problem, { solver, risk: { level: 0.9, weight: 1 } })],
  ["the two-phase method", (problem) => solve(problem, { solver, method: "two-phase" })],
  ["the two-phase method", (problem) => meetTargets(problem, { solver, targets: [1, 1] })],
  ["analyze", (problem) => analyze(problem, { solver })],
  ["export", (problem) => exportModel(problem, { solver, format: "lp" })],
  ["cost curves", async (problem) => costCurves(problem, [])],
  ["a cost spread", async (problem) => costSpread(problem, [])],
])("refuses cutting with %s, by name", (name, call) =>
  expect(call(known[0].problem)).rejects.toThrow(`does not work with ${name}`),
);
