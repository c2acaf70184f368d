import { evaluatePlan, parseProblem } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce } from "../../../core/test/oracle/brute-force.js";
import { leastCostProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { bruteForce as bruteForceCutting } from "../../../cutting/test/oracle/brute-force.js";
import { smallJobs } from "../../../cutting/test/oracle/small-jobs.js";
import { solve } from "../../src/index.js";

const solvers = { highs: await loadHighs(), glpk: await loadGlpk() };
const risk = { level: 0.95, weight: 0.5 };
const twoPhase = {
  replications: 2,
  sampleSize: 5,
  referenceSize: 10,
  iterations: 2,
  swarmSize: 5,
  maxRounds: 2,
};

const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const solverNames = pick("highs", "glpk");
const joiningOptions = fc.record({
  solver: solverNames,
  method: pick("column-generation", "two-phase"),
  risk: pick(undefined, undefined, risk, { level: 0.5, weight: 1 }),
  twoPhase: fc.record({ form: pick("compact", "extensive") }),
});
const cases = (joining, cutting) => [
  ["joining", fc.tuple(leastCostProblems(), joiningOptions), bruteForce, joining],
  ["cutting", fc.tuple(smallJobs(), fc.record({ solver: solverNames })), bruteForceCutting, cutting],
];

/** The generators' costs are from 1 to 120, so these take them from 1e-6 to 1e12, each kind on its own. */
const factor = pick(1e-6, 1, 1e4, 8e9);
const prices = fc.record({ shortageCost: factor, setup: factor, other: factor });
const priced = (problem, factors) =>
  JSON.parse(JSON.stringify(problem), (key, value) =>
    /^(cost|\w+Cost|production|setup\w*|joint|cut|cutSetup)$/.test(key)
      ? value * (factors[key] ?? factors.other)
      : value,
  );

/** The generators' demands are at most 6. */
const sizes = pick(1e3, 1e6, 1e8, 1.5e9);
const enlarged = (problem, size) =>
  JSON.parse(JSON.stringify(problem), (key, value) => {
    if (/^(available|onHand|demand)$/.test(key) && typeof value === "number") return value * size;
    if (key !== "demand") return value;
    const times = (field) => (typeof field === "number" ? field * size : (field.map?.(times) ?? field));
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, times(field)]));
  });

/** `known` is the objective of some valid plan, or null. No report may rule that plan out. */
async function expectNoFalseClaim(problem, { solver, ...options }, known) {
  const reports = [];
  const result = await solve(problem, {
    ...options,
    twoPhase: { ...twoPhase, ...options.twoPhase },
    solver: solvers[solver],
    timeLimit: 0.3,
    onProgress: (progress) => reports.push(progress.result),
  });
  const sign = result.goal === "max-output" ? -1 : 1;
  const expectBelow = (bound, objective) => {
    if (bound !== null && objective !== null)
      expect(sign * bound).toBeLessThanOrEqual(sign * objective + 2e-6 * Math.abs(objective) + 2e-9);
  };
  for (const report of [...reports, result]) {
    if (known !== null) expect(report.status).not.toBe("infeasible");
    for (const objective of [known, result.objective]) expectBelow(report.bound, objective);
    if (report.risk) expectBelow(report.risk.bound, result.risk.objective);
  }
}

describe("no bound or verdict is false, and no solver fails", () => {
  it.each(cases(25, 12))("in %s, with costs from 1e-6 to 1e12", (_, problems, optimumOf, count) =>
    fc.assert(
      fc.asyncProperty(problems, prices, ([small, options], factors) => {
        const problem = priced(small, factors);
        return expectNoFalseClaim(problem, options, optimumOf(problem));
      }),
      runs(count),
    ),
  );

  it.each(cases(12, 4))("in %s, with demands up to 1e10 as well", (_, problems, __, count) =>
    fc.assert(
      fc.asyncProperty(problems, prices, sizes, async ([small, options], factors, size) => {
        // Brute force cannot reach this far, but the small problem's plan, repeated, is a plan to be matched.
        const plan = await solve(priced(small, factors), { solver: solvers.highs, timeLimit: 0.3 });
        const repeated = (lines) => lines?.map((line) => ({ ...line, repeat: line.repeat * size }));
        const problem = parseProblem(enlarged(priced(small, factors), size));
        const { objective, faults } = evaluatePlan(problem, repeated(plan.runs), repeated(plan.cuts));
        await expectNoFalseClaim(problem, options, faults.length === 0 ? objective : null);
      }),
      runs(count),
    ),
  );
});

describe("at great magnitudes", () => {
  const items = [
    { id: "A", width: 400, cost: 4 },
    { id: "B", width: 600, cost: 6 },
  ];
  const plant = (P, Q, more) => ({
    version: 1,
    items,
    products: [
      { id: "P", width: 1000, ...P },
      { id: "Q", width: 1200, ...Q },
    ],
    ...more,
  });
  const normal = (mean, sd) => ({ type: "normal", mean, sd });

  it("GLPK finds the one set-up that serves both products", async () => {
    const order = { demand: 1e8, shortageCost: 50, serviceLevel: 0.9 };
    const options = { solver: solvers.glpk, method: "two-phase", twoPhase };
    expect((await solve(plant(order, order, { maxSetups: 1 }), options)).objective).toBe(2e8 * 12);
  });

  it("the CVaR's bound stays just below its plan when shortage is dear", async () => {
    const problem = plant(
      { demand: 9905057, shortageCost: 1e12, serviceLevel: 0.9 },
      { width: 1300, demand: normal(1e7, 1e6), shortageCost: 1e12 },
      {
        costs: { setup: 100 },
        items: [
          { id: "A", width: 400, cost: 4.16, available: 11019423 },
          { id: "B", width: 600, cost: 6.21, available: 13012425 },
          { id: "C", width: 350, cost: 3.82 },
        ],
      },
    );
    const result = await solve(problem, { solver: solvers.highs, risk, gap: 0.001 });
    expect(result.risk.gap).toBeLessThanOrEqual(0.001);
  });

  it("HiGHS takes a CVaR cut whose constant is past 1e20", async () => {
    const [P, Q] = [1e9, 2e9].map((mean) => ({ demand: normal(mean, 1e8), shortageCost: 1e12 }));
    const options = { solver: solvers.highs, method: "two-phase", twoPhase, risk, timeLimit: 1 };
    const { products } = await solve(plant(P, Q), options);
    for (const { expectedShortage } of products) expect(expectedShortage).toBeLessThan(1);
  });
});
