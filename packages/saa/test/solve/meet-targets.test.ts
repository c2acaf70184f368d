import { evaluatePlan, InputError } from "@skive/core";
import { loadSolver } from "@skive/solver-adapters/highs";
import { expect, it } from "vitest";
import { newsvendor, paperMill } from "../../../core/test/oracle/known-problems.js";
import { meetTargets } from "../../src/index.js";

const solver = await loadSolver();

it("grows the pool until it makes the targets, and prices the first stage alone", async () => {
  const problem = paperMill();
  const result = await meetTargets(problem, { solver, targets: [250, 150], twoPhase: { iterations: 8 } });
  const { faults, products, costs } = evaluatePlan(problem, result.runs);
  expect(result).toMatchObject({ stoppedBy: "converged", lack: [0, 0] });
  expect(faults).toEqual([]);
  expect(products.map(({ made }) => made)).toEqual([250, 150]);
  expect(result.cost).toBeCloseTo(costs.material + costs.production + costs.setups);
  expect(result.poolSize).toBeGreaterThan(result.checks[0].poolSize);
  expect(result.evaluations).toBeGreaterThan(result.poolSize);
});

it("reports what the stock cannot make", async () => {
  const problem = newsvendor(1);
  problem.items[0].available = 7;
  const result = await meetTargets(problem, { solver, targets: [5] });
  expect(result).toMatchObject({ stoppedBy: "stock-exhausted", lack: [2], cost: 6 });
});

it.each([[[]], [[1, 2]], [[-1]], [[1.5]]])("refuses the targets %j", async (targets) => {
  await expect(meetTargets(newsvendor(1), { solver, targets })).rejects.toThrow(InputError);
});
