import { loadSolver } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { newsvendor } from "../../../core/test/oracle/known-problems.js";
import { solve } from "../../src/index.js";

const solver = await loadSolver();

/** Gives one pattern at a time: a single piece of the widest item in stock. */
const widestFirst = ({ stock }) => {
  const item = stock.findIndex((pieces) => pieces > 0);
  return { patterns: [{ items: [item], counts: [1] }], evaluations: 1 };
};

function plan(items, twoPhase = {}, rules = {}) {
  const problem = { ...newsvendor({ type: "uniform", min: 0, max: 4000 }), items, ...rules };
  const options = { solver, method: "two-phase", patternGenerator: widestFirst };
  return solve(problem, {
    ...options,
    twoPhase: { replications: 3, stepSize: 0.1, ...twoPhase },
  });
}

describe("when a cheaper pattern raises the targets past what the pool can make", () => {
  const items = [
    { id: "dear", width: 12, cost: 14, available: 10 },
    { id: "cheap", width: 11, cost: 1, available: 2000 },
    { id: "spare", width: 10, cost: 2 },
  ];
  const costs = { setup: 50 };

  it("runs the inner loop and another round, and converges once the pool stays proper", async () => {
    const { stoppedBy, saa } = await plan(items, {}, { costs });
    const [first, second, third] = saa.rounds.map((round) => round.targets[0]);
    expect(stoppedBy).toBe("converged");
    expect(saa.rounds.map((round) => round.poolSize)).toEqual([1, 2, 3]);
    expect(first < second && second < third).toBe(true);
  });

  it("ends at maxRounds", async () => {
    const { stoppedBy, saa } = await plan(items, { maxRounds: 2 }, { costs });
    expect([stoppedBy, saa.rounds.length]).toEqual(["round-limit", 2]);
  });
});

it("ends with no improvement when a rule, and not the stock, keeps the pool from being proper", async () => {
  const items = Array.from({ length: 9 }, (_, n) => ({
    id: `${n}`,
    width: 18 - n,
    cost: 9 - n,
    available: 900,
  }));
  const { stoppedBy, saa } = await plan(items, {}, { maxSetups: 1 });
  expect(stoppedBy).toBe("no-improvement");
  expect(saa.rounds[1].proprietyChecks.at(-1).lack[0]).toBeGreaterThan(0);
});
