import { evaluatePlan } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { knownOptima, paperMill } from "../../../core/test/oracle/known-problems.js";
import { analyze, exportModel, solve } from "../../src/index.js";

const solver = await loadHighs();

/** One list that holds these problems, each as a material. */
function mixed(problems) {
  const rows = (list) =>
    problems.flatMap((problem, n) =>
      problem[list].map((row) => ({ ...row, id: `${row.id}/${n}`, material: `m${n}` })),
    );
  return { ...problems[0], items: rows("items"), products: rows("products") };
}

/** Only pieces of different materials would make a unit with no trim. */
const tempting = {
  version: 1,
  items: [
    { id: "s6", width: 6, available: 8, cost: 6, material: "steel" },
    { id: "a4", width: 4, available: 9, cost: 4, material: "alloy" },
  ],
  products: ["steel", "alloy"].map((material) => {
    return {
      id: material,
      material,
      width: 10,
      demand: { type: "empirical", values: [2, 3] },
      shortageCost: 50,
    };
  }),
};

describe.each([solver, await loadGlpk()])("on $name", (solver) => {
  it.each(knownOptima("small-materials"))(
    "proves $problem.name at its known optimum",
    async ({ problem, optimum }) => {
      const result = await solve(problem, { solver });
      expect(result).toMatchObject({ status: "optimal", stoppedBy: "proof" });
      expect(result.objective).toBeCloseTo(optimum, 2);
    },
  );
});

it("plans each material just as it would alone", async () => {
  const parts = [paperMill(), paperMill(1.5)];
  const options = { solver, gap: 0.002 };
  const alone = [await solve(parts[0], options), await solve(parts[1], options)];
  const whole = await solve(mixed(parts), options);
  expect(whole.stoppedBy).toBe("gap");
  expect(whole.objective).toBeCloseTo(alone[0].objective + alone[1].objective, 4);
  expect(whole.bound).toBeCloseTo(alone[0].bound + alone[1].bound, 4);
});

it("has a plan for each of many materials, with time or with none", async () => {
  const items = [{ id: "half", width: 5, available: 9 }];
  const problem = mixed(Array(40).fill({ version: 1, items, products: [{ id: "P", width: 10 }] }));
  expect(await solve(problem, { solver })).toMatchObject({ status: "optimal", objective: 160 });
  expect(await solve(problem, { solver, timeLimit: 0 })).toMatchObject({ objective: 160 });
});

it("keeps every material's plan when it is stopped", async () => {
  const stop = new AbortController();
  const onProgress = ({ result }) => result.gap !== null && result.gap < 0.02 && stop.abort();
  const result = await solve(mixed([paperMill(2), paperMill(2)]), {
    solver,
    signal: stop.signal,
    onProgress,
  });
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "interrupt" });
  expect(result.products.every(({ made }) => made > 0)).toBe(true);
});

it("keeps materials apart under risk, in the analysis and in an exported model", async () => {
  const averse = await solve(tempting, { solver, risk: { level: 0.5, weight: 1 } });
  expect(evaluatePlan(tempting, averse.runs)).toMatchObject({ faults: [], objective: 72 });
  // Foresight saves the third unit of each half the time.
  expect((await analyze(tempting, { solver })).evpi).toBeCloseTo(12, 6);
  expect((await exportModel(tempting, { solver, format: "lp" })).patterns).toBe(2);
});
