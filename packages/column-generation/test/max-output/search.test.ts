import { JoiningSearch } from "@skive/search/internal";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { knownOptima } from "../../../core/test/oracle/known-problems.js";
import { solveByColumnGeneration as solve } from "../../src/index.js";
import { boundMaxOutput } from "../../src/max-output/search-max-output.js";
import { runTask } from "../run-task.js";
import { randomStock, stockProblem, triplets } from "./problems.js";

const solver = await loadHighs();
const everyday = knownOptima("everyday");
const proven = (objective) => ({ status: "optimal", stoppedBy: "proof", objective, bound: objective });
const wideRange = stockProblem(randomStock(120, 1000, 7500, 100), [{ width: 10_000 }]);

describe.each([solver, await loadGlpk()])("on $name", (solver) => {
  it.each(everyday)("proves $name", async ({ problem, optimum }) => {
    expect(await solve(problem, { solver })).toMatchObject(proven(optimum));
  });

  it.each([1, 2, 3])("finds the plan with no trim in triplets %d", async (seed) => {
    const problem = stockProblem(triplets(30, seed), [{ width: 1000 }]);
    expect(await solve(problem, { solver })).toMatchObject(proven(30));
  });

  it("counts billions of pieces to the last unit", async () => {
    // A wide piece is half a unit and a narrow one a quarter, in every pattern.
    const problem = stockProblem(
      [
        [64, 3e9 + 1],
        [29, 2e9],
      ],
      [{ width: 100 }],
    );
    expect(await solve(problem, { solver })).toMatchObject(proven(2e9));
  });

  it("tells widths apart in the sixth decimal place", async () => {
    const stock = triplets(12, 1).map(([width], n) => [
      (width * 1e6 + [2, -1, -1][n % 3] * (1 + Math.floor(n / 3))) / 1e6,
      1,
    ]);
    expect(await solve(stockProblem(stock, [{ width: 1000 }]), { solver })).toMatchObject(proven(12));
    expect(await solve(stockProblem(stock, [{ width: 1000.000001 }]), { solver })).toMatchObject(proven(11));
  });
});

it("closes an easy problem with no linear programme", async () => {
  const unusable = { ...solver, createModel: () => expect.unreachable() };
  const problem = stockProblem(randomStock(200, 1, 999, 1), [{ width: 2000 }]);
  expect((await solve(problem, { solver: unusable })).status).toBe("optimal");
});

it("gives items of one width their own ids back", async () => {
  const problem = stockProblem(
    [
      [40, 1],
      [40, 7],
      [20, 3],
      [40, 4],
      [20, 3],
    ],
    [{ width: 100 }],
  );
  const result = await solve(problem, { solver });
  expect(result).toMatchObject(proven(6));
  expect(result.stock.map((item) => item.used)).toEqual([1, 7, 3, 4, 3]);
});

it("stops at the gap, and at an abort with the best plan so far", async () => {
  const { objective: optimum } = await solve(wideRange, { solver });
  const near = await solve(wideRange, { solver, gap: 0.1 });
  expect(near.stoppedBy).toBe("gap");
  expect(near.gap).toBeLessThanOrEqual(0.1);

  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === "generating patterns" && controller.abort();
  const aborted = await solve(wideRange, { solver, signal: controller.signal, onProgress });
  expect(aborted).toMatchObject({ status: "feasible", stoppedBy: "interrupt" });
  expect(aborted.objective).toBeGreaterThan(0.9 * optimum);
  expect(aborted.bound).toBeGreaterThanOrEqual(optimum);
});

it("bounds the output for another method, and offers it no plan", async () => {
  const search = new JoiningSearch(wideRange, { solver });
  await boundMaxOutput(search, Infinity);
  expect(search.plan).toBeUndefined();
  expect(-search.bound).toBe((await solve(wideRange, { solver })).objective);
});

describe("with thousands of widths", () => {
  // With two pieces to a unit, it is best to give each wide piece the narrowest partner that will do.
  const stock = randomStock(2600, 10_000, 99_999, 3);
  const product = { width: 120_000, maxPieces: 2 };
  const pieces = stock.flatMap(([width, count]) => Array(count).fill(width)).sort((a, b) => a - b);
  let optimum = 0;
  for (let narrow = 0; narrow < pieces.length - 1 - optimum; narrow++) {
    if (pieces[narrow] + pieces[pieces.length - 1 - optimum] >= product.width) optimum++;
  }

  it("brackets the optimum closely", async () => {
    const result = await solve(stockProblem(stock, [product]), { solver, gap: 0.01 });
    expect(result.bound).toBeGreaterThanOrEqual(optimum);
    expect(result.gap).toBeLessThanOrEqual(0.01);
  });

  it("makes the same plan wherever and in whatever order its parts run", async () => {
    const problem = stockProblem(randomStock(2200, 10_000, 75_000, 1), [{ width: 100_000 }]);
    let tasks = 0;
    const executor = {
      run: (task) =>
        new Promise((resolve) =>
          setTimeout(() => resolve(runTask(structuredClone(task), solver)), 8 - 2 * (tasks++ % 4)),
        ),
    };
    const options = { solver, gap: 0.0025 };
    const spread = await solve(problem, { ...options, executor });
    expect(tasks).toBeGreaterThan(0);
    expect(spread.runs).toEqual((await solve(problem, options)).runs);
  });
});
