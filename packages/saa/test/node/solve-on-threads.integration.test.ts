import { readFileSync } from "node:fs";
import { evaluatePlan, InputError, type Problem, type Result } from "@skive/core";
import { solve } from "@skive/saa";
import { analyzeOnThreads, createThreadExecutor, solveOnThreads } from "@skive/saa/node";
import { loadSolver } from "@skive/solver-adapters/highs";
import { describe, expect, test, vi } from "vitest";

const solverUrl = new URL("../../../solver-adapters/dist/highs/index.js", import.meta.url);
const unruly = (query: string) => `${new URL("./unruly-solver.js", import.meta.url)}?${query}`;

const mill: Problem = JSON.parse(
  readFileSync(new URL("../../../../examples/paper-mill.json", import.meta.url), "utf8"),
);
const small: Problem = {
  version: 1,
  items: [31, 43, 47, 59, 71].map((width) => ({ id: `R${width}`, width, available: 12, cost: width / 10 })),
  products: [
    { id: "A", width: 120, demand: { type: "poisson", mean: 9 }, surplusCost: 5, shortageCost: 60 },
    { id: "B", width: 150, demand: { type: "poisson", mean: 6 }, surplusCost: 5, shortageCost: 70 },
  ],
  costs: { setup: 4 },
};
const twoPhase = {
  method: "two-phase",
  twoPhase: { replications: 6, sampleSize: 20, maxRounds: 2, mipGap: 0.02 },
} as const;

function expectKeptPlan(problem: Problem, result: Result, stoppedBy: string) {
  expect(result.stoppedBy).toBe(stoppedBy);
  expect(evaluatePlan(problem, result.runs)).toMatchObject({ faults: [], objective: result.objective });
}

describe("solveOnThreads", () => {
  test.each([{ gap: 0.02 }, twoPhase])(
    "gives the plan that solve gives, on one thread or two: %j",
    async (settings) => {
      const { runs, objective, bound } = await solve(small, { ...settings, solver: await loadSolver() });
      expect(runs.length).toBeGreaterThan(0);
      for (const threads of [1, 2]) {
        expect(await solveOnThreads(small, { ...settings, solverUrl, threads })).toMatchObject({
          runs,
          objective,
          bound,
        });
      }
    },
  );

  test("holds the time limit inside a solver call that would never end", async () => {
    const result = await solveOnThreads(mill, { solverUrl: unruly("does=overrun"), timeLimit: 1.5 });
    expectKeptPlan(mill, result, "time-limit");
    expect(result.runs.length).toBeGreaterThan(0);
  });

  test("acts on an abort inside such a call, with the last plan reported", async () => {
    const controller = new AbortController();
    let last: Result | undefined;
    const result = await solveOnThreads(mill, {
      solverUrl: unruly("does=overrun"),
      timeLimit: Infinity,
      signal: controller.signal,
      onProgress: (progress) => {
        last = progress.result;
        if (last.runs.length > 0) setTimeout(() => controller.abort(), 300);
      },
    });
    expectKeptPlan(mill, result, "interrupt");
    expect(result.runs).toEqual(last?.runs);
  });

  test("waits for a first plan when the signal comes before one", async () => {
    const result = await solveOnThreads(mill, {
      solverUrl: unruly("does=overrun"),
      signal: AbortSignal.abort(),
    });
    expectKeptPlan(mill, result, "interrupt");
    expect(result.runs.length).toBeGreaterThan(0);
  });

  test("answers even when the signal has already fired", async () => {
    const needy = {
      ...small,
      products: small.products.map((product) => ({ ...product, serviceLevel: 0.5 })),
    };
    const result = await solveOnThreads(needy, {
      solverUrl: unruly("does=overrun"),
      signal: AbortSignal.abort(),
    });
    expect(result.stoppedBy).toBe("interrupt");
  });

  test.each([
    ["does=abort", {}, /OOM/],
    ["does=die", {}, /code 7/],
    ["does=abort&in=pool", twoPhase, /OOM/],
    ["does=die&in=pool", twoPhase, /7/],
  ])("keeps the plan, but no bound, when the solver %s", async (query, settings, cause) => {
    const onFault = vi.fn();
    const result = await solveOnThreads(mill, { ...settings, solverUrl: unruly(query), threads: 2, onFault });
    expectKeptPlan(mill, result, "fault");
    expect(result).toMatchObject({ status: "feasible", bound: null, gap: null });
    expect(onFault.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringMatching(cause) })],
    ]);
  });

  test("passes on bad input, a failed read and a missing solver", async () => {
    await expect(
      solveOnThreads({ ...small, items: [{ id: "R", width: -1 }] }, { solverUrl }),
    ).rejects.toThrow(InputError);
    await expect(solveOnThreads(small, { solverUrl, timeLimit: NaN })).rejects.toThrow(/timeLimit/);
    await expect(solveOnThreads(small, { solverUrl, threads: 0 })).rejects.toThrow(/threads/);
    await expect(solveOnThreads(Promise.reject(new Error("unread")), { solverUrl })).rejects.toThrow(
      "unread",
    );
    const absent = new URL("./absent.js", import.meta.url);
    await expect(solveOnThreads(small, { solverUrl: absent })).rejects.toThrow(/solver: could not be loaded/);
  });
});

test("analyzeOnThreads ends a stuck analysis with the plan that it has", async () => {
  const analysis = await analyzeOnThreads(mill, { solverUrl: unruly("does=overrun"), timeLimit: 1.5 });
  expect(analysis).toMatchObject({ stoppedBy: "time-limit", evpi: null });
  expectKeptPlan(mill, analysis.plan, "time-limit");
});

test("a thread executor outlives a task that fails", async () => {
  const executor = createThreadExecutor({ solverUrl, threads: 1 });
  try {
    await expect(executor.run({ name: "nothing", input: null })).rejects.toThrow(/no task called "nothing"/);
    const solver = await loadSolver();
    const { runs } = await solve(small, { ...twoPhase, solver });
    expect((await solve(small, { ...twoPhase, solver, executor })).runs).toEqual(runs);
  } finally {
    await executor.close();
  }
});
