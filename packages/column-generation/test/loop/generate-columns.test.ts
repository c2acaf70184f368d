import { MINIMISE } from "@skive/search/internal";
import { expect, it } from "vitest";
import { generateColumns } from "../../src/internal.js";

/** One row, Σ x = 1, over columns that are only their cost. Its optimum and its dual are the least cost. */
function cheapestOf(costs, rest = {}) {
  const held = new Set([costs[0]]);
  const asked = [];
  const master = {
    solve: () => ({ duals: { row: [Math.min(...held)] } }),
    add: (columns) => columns.filter((cost) => !held.has(cost) && held.add(cost)).length,
  };
  const price = ({ row: [dual] }) => {
    asked.push(dual);
    const bound = Math.min(dual, ...costs);
    return { duals: { row: [bound] }, bound, columns: costs.filter((cost) => cost < dual).slice(0, 1) };
  };
  const centre = { duals: { row: [0] }, bound: 0 };
  const loop = {
    master,
    pricer: { price },
    centre,
    sense: MINIMISE,
    smoothing: [0.75, 0],
    deadline: Infinity,
  };
  return { rounds: [...generateColumns({ ...loop, ...rest })], asked };
}

it("prices near the centre first, and at the master's own duals when that gives no column", () => {
  const { rounds, asked } = cheapestOf([20, 8]);
  expect(asked).toEqual([5, 20, 8, 8]);
  expect(rounds.map(({ centre, isLast }) => [centre.bound, isLast])).toEqual([
    [8, false],
    [8, true],
  ]);
});

it("ends when no pricing is needed, and does not start after its deadline", () => {
  expect(cheapestOf([20, 8], { needsPricing: () => false })).toMatchObject({
    rounds: [{ isLast: true }],
    asked: [],
  });
  expect(cheapestOf([20, 8], { deadline: 0 }).rounds).toEqual([]);
});
