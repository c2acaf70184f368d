import { loadSolver } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce } from "../../../core/test/oracle/brute-force.js";
import { leastCostProblems, maxOutputProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { analyze, solve } from "../../src/index.js";
import { byDefinition, tableProblems } from "./by-definition.js";

const solver = await loadSolver();

/** Each unit is one piece at 10, so with foresight a unit of demand costs 10. */
const newsvendor = (product, rest = {}) => ({
  version: 1,
  items: [{ id: "a", width: 1, cost: 10 }],
  products: [{ id: "P", width: 1, surplusCost: 0, shortageCost: 50, ...product }],
  ...rest,
});
const TWO_DEMANDS = { type: "empirical", values: [10, 30] };

describe("against brute force", () => {
  it("gives the exact VSS, EVPI and CVaR of a scenario table", async () => {
    let worthKnowing = 0;
    const agrees = fc.asyncProperty(tableProblems, async (problem) => {
      const truth = byDefinition(problem);
      const { vss, evpi, averages, foresight, spread, plan } = await analyze(problem, { solver, level: 0.7 });
      expect(plan.objective).toBeCloseTo(truth.best, 4);
      expect(evpi).toBeCloseTo(truth.evpi, 4);
      expect(truth.vssValues).toContainEqual(expect.closeTo(vss, 4));
      expect(spread.cvar).toBeCloseTo(
        truth.cvarOf(
          plan.products.map(({ made }) => made),
          0.7,
        ),
        4,
      );
      expect([averages.vss.exact, foresight.evpi.exact, spread.exact]).toEqual([true, true, true]);
      if (evpi > 1) worthKnowing++;
    });
    await fc.assert(agrees, runs(25));
    expect(worthKnowing).toBeGreaterThan(5);
  });

  it("finds the best mix of expected cost and CVaR", async () => {
    const risks = fc.record({ level: fc.constantFrom(0.5, 0.8, 0.95), weight: fc.constantFrom(0.3, 1) });
    const agrees = fc.asyncProperty(tableProblems, risks, async (problem, risk) => {
      const best = byDefinition(problem).bestMix(risk);
      const result = await solve(problem, { solver, risk });
      expect(result.risk).toMatchObject({ status: "optimal", objective: expect.closeTo(best, 4) });
    });
    await fc.assert(agrees, runs(40));
  });

  it("gives the best plan under each limit, and the true gain of each purchase", async () => {
    const seen = { limits: 0, purchases: 0 };
    const fixedDemand = leastCostProblems().map((problem) => ({
      ...problem,
      yield: 1,
      products: problem.products.map((product) => ({ ...product, demand: 3, yield: undefined })),
    }));
    const agrees = fc.asyncProperty(fc.oneof(fixedDemand, maxOutputProblems()), async (problem) => {
      const { setups, joints, purchases, plan } = await analyze(problem, { solver });
      const check = (objective, changes) =>
        expect(objective ?? -1).toBeCloseTo(bruteForce({ ...problem, ...changes }) ?? -1, 4);
      for (const { limit, objective } of setups.slice(0, -1)) check(objective, { maxSetups: limit });
      for (const { limit, objective } of joints.slice(0, -1)) {
        const loss = problem.jointLoss ?? 0;
        const widest = Math.max(...problem.items.map((item) => (item.available === 0 ? 0 : item.width)));
        const fewest = ({ width }) => Math.ceil((width - loss) / (widest - loss) - 1e-9);
        const limited = (product) => ({
          ...product,
          maxPieces: Math.min(Math.max(limit, fewest(product)), product.maxPieces ?? Infinity),
        });
        check(objective, { products: problem.products.map(limited) });
        seen.limits++;
      }
      for (const { item, pieces, gain } of purchases ?? []) {
        const richer = (other) =>
          other.id === item ? { ...other, available: other.available + pieces } : other;
        check(plan.objective + (plan.goal === "max-output" ? gain : -gain), {
          items: problem.items.map(richer),
        });
        seen.purchases++;
      }
    });
    await fc.assert(agrees, runs(25));
    expect(Math.min(seen.limits, seen.purchases)).toBeGreaterThan(3);
  });
});

describe("against closed forms", () => {
  it("lists the outcomes of discrete laws", async () => {
    const problem = newsvendor({ demand: TWO_DEMANDS }, { yield: { type: "empirical", values: [0.5, 1] } });
    const { evpi, foresight, plan } = await analyze(problem, { solver });
    expect(foresight).toMatchObject({ outcomes: 4, confidence: null, expectedCost: expect.closeTo(300) });
    expect(evpi).toBeCloseTo(plan.objective - 300);
  });

  it("covers the EVPI of a continuous law with a narrow interval", async () => {
    // With foresight a part unit f costs min(10, 50f), which is 9 on average. The best plan is 180 for 1,900.
    const problem = newsvendor({ demand: { type: "uniform", min: 100, max: 200 } });
    const { foresight, vss } = await analyze(problem, { solver });
    const truth = 1900 - (10 * 149.5 + 9);
    expect(foresight).toMatchObject({ confidence: 0.95, evpi: { exact: false } });
    expect(foresight.evpi.low).toBeLessThan(truth);
    expect(foresight.evpi.high).toBeGreaterThan(truth);
    expect(foresight.evpi.high - foresight.evpi.low).toBeLessThan(2);
    expect(vss).toBeCloseTo(1500 + 50 * 12.5 - 1900, 4);
  });

  it("says when planning on averages is cheaper only by missing a service level", async () => {
    const problem = newsvendor({ demand: TWO_DEMANDS, shortageCost: undefined, serviceLevel: 0.9 });
    const { vss, evpi, averages } = await analyze(problem, { solver });
    expect([vss, evpi]).toEqual([expect.closeTo(-100), expect.closeTo(100)]);
    expect(averages.faults).toEqual([expect.stringContaining("serviceLevel")]);
  });

  it("prices a scarce item at the cost of its substitute", async () => {
    const items = [
      { id: "dear", width: 1, cost: 10 },
      { id: "cheap", width: 1, cost: 4, available: 20 },
    ];
    const { purchases, stockPrices } = await analyze(newsvendor({ demand: 50 }, { items }), { solver });
    expect(purchases).toMatchObject([{ item: "cheap", pieces: 5, gain: 30, price: 10 }]);
    expect(stockPrices).toEqual([{ item: "cheap", gain: expect.closeTo(6) }]);
  });

  it("prices an item that is out of stock", async () => {
    const items = [
      { id: "dear", width: 1, cost: 10 },
      { id: "cheap", width: 1, cost: 4, available: 0 },
    ];
    const { purchases } = await analyze(newsvendor({ demand: 5 }, { items }), { solver });
    expect(purchases).toEqual([{ item: "cheap", pieces: 1, gain: 6, provenGain: 6, price: 10 }]);
  });
});

describe("when it cannot finish", () => {
  const problem = newsvendor({ demand: TWO_DEMANDS });

  it("keeps the parts from before an abort", async () => {
    const stop = new AbortController();
    const onProgress = ({ stage }) => stage === "planning with foresight" && stop.abort();
    const analysis = await analyze(problem, { solver, signal: stop.signal, onProgress });
    expect(analysis).toMatchObject({
      stoppedBy: "interrupt",
      vss: expect.closeTo(150),
      evpi: null,
      purchases: null,
    });
  });

  it("claims nothing with no time", async () => {
    const analysis = await analyze(problem, { solver, timeLimit: 0 });
    expect(analysis).toMatchObject({ stoppedBy: "time-limit", vss: null, evpi: null });
  });

  it("widens its intervals to hold the truth when the plan is not proven", async () => {
    const poor = await solve(problem, { solver, timeLimit: 0 });
    const result = { ...poor, runs: [], objective: 1000, status: "feasible", bound: 250, gap: 0.75 };
    const { averages, foresight } = await analyze(problem, { solver, result });
    for (const [interval, truth] of [
      [averages.vss, 150],
      [foresight.evpi, 100],
    ]) {
      expect(interval.exact).toBe(false);
      expect(interval.low).toBeLessThanOrEqual(truth);
      expect(interval.high).toBeGreaterThanOrEqual(truth);
    }
  });

  it("gives the cause when there is no plan", async () => {
    const { vss, plan } = await analyze(newsvendor({ demand: 5, serviceLevel: 0.5 }, { items: [] }), {
      solver,
    });
    expect([vss, plan.status]).toEqual([null, "infeasible"]);
  });

  it("refuses a level of 1", async () => {
    await expect(analyze(problem, { solver, level: 1 })).rejects.toThrow("level: must be below 1");
  });
});
