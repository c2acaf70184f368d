import { createThreadExecutor } from "@skive/saa/node";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { newsvendor, paperMill } from "../../../core/test/oracle/known-problems.js";
import { solve } from "../../src/index.js";

const [highs, glpk] = [await loadHighs(), await loadGlpk()];
const twoPhase = (problem, settings = {}, options = {}) =>
  solve(problem, { solver: highs, method: "two-phase", timeLimit: Infinity, twoPhase: settings, ...options });
const QUICK = { replications: 6, iterations: 8 };

describe("the paper's example", () => {
  it("converges near its proven bound, by way of a relaxed round and the inner loop", async () => {
    const { stoppedBy, gap, objective, saa } = await twoPhase(paperMill());
    expect(stoppedBy).toBe("converged");
    expect(gap).toBeLessThan(0.008);
    const [relaxed, real] = saa.rounds;
    expect(saa.rounds.map((round) => round.relaxed).lastIndexOf(true)).toBe(0);
    expect(real.poolSize).toBeGreaterThan(relaxed.poolSize);
    expect(real.proprietyChecks[0].lack).not.toEqual([0, 0]);
    expect(real.proprietyChecks.at(-1).lack).toEqual([0, 0]);
    expect(real.replications).toHaveLength(30);
    for (const { sampleBound, sampleCost, expectedCost, referenceCost } of real.replications) {
      expect(sampleBound).toBeLessThanOrEqual(sampleCost);
      expect(expectedCost).toBeGreaterThanOrEqual(objective - 1e-6);
      expect(referenceCost.mean).toBeGreaterThanOrEqual(real.replications[real.chosen].referenceCost.mean);
    }
  });

  it("stops when the stock cannot make the targets", async () => {
    const { stoppedBy, gap, saa } = await twoPhase(paperMill(2), QUICK);
    expect(stoppedBy).toBe("stock-exhausted");
    expect(saa.rounds.at(-1).proprietyChecks.at(-1).lack).not.toEqual([0, 0]);
    expect(gap).toBeLessThan(0.025);
  });

  it.each([
    ["pso", highs],
    ["dragonfly", glpk],
  ])("is planned well with the %s generator", async (generator, solver) => {
    const { gap, saa } = await twoPhase(paperMill(), { ...QUICK, generator }, { solver });
    expect(saa.generator).toBe(generator);
    expect(gap).toBeLessThan(0.03);
  });

  it("gets the same plan and statistics on one thread and on two, and others from another seed", async () => {
    const outcome = async (options) => {
      const { runs, saa } = await twoPhase(
        paperMill(),
        { replications: 8, iterations: 4, mipGap: 0.003 },
        options,
      );
      return { runs, rounds: saa.rounds.map((round) => ({ ...round, seconds: 0 })) };
    };
    const solverUrl = import.meta.resolve("@skive/solver-adapters/highs");
    const executor = createThreadExecutor({ solverUrl, threads: 2 });
    const threaded = await outcome({ seed: 7, executor }).finally(() => executor.close());
    expect(threaded).toEqual(await outcome({ seed: 7 }));
    expect(threaded.runs).not.toEqual((await outcome({ seed: 8 })).runs);
  });

  it("has a useful plan when it is interrupted before any sample is solved", async () => {
    const control = new AbortController();
    const onProgress = ({ stage }) => stage.startsWith("round 1") && control.abort();
    const { stoppedBy, gap, saa } = await twoPhase(paperMill(), QUICK, {
      signal: control.signal,
      onProgress,
    });
    expect(stoppedBy).toBe("interrupt");
    expect(saa.rounds).toEqual([]);
    expect(gap).toBeLessThan(0.1);
  });

  it.each([{ form: "extensive", mipGap: 0 }, { iterations: 100_000, swarmSize: 2 }, { replications: 1000 }])(
    "ends at the time limit with %o",
    async (settings) => {
      const { stoppedBy, status } = await twoPhase(paperMill(2), settings, { timeLimit: 1 });
      expect([stoppedBy, status]).toEqual(["time-limit", "feasible"]);
    },
  );
});

describe("one product from one item", () => {
  const demand = { type: "normal", mean: 1000, sd: 100 };

  it.each([highs, glpk])("gets the newsvendor quantity on $name", async (solver) => {
    const { products, saa } = await twoPhase(newsvendor(demand), { sampleSize: 5000, mipGap: 0 }, { solver });
    const quantile = 1000 + 100 * 0.6745;
    expect(products[0].made).toBe(Math.round(quantile));
    for (const { made } of saa.rounds.at(-1).replications)
      expect(Math.abs(made[0] - quantile)).toBeLessThan(10);
  });

  it("sets each target a step above the largest quantity of any sample", async () => {
    const { saa } = await twoPhase(newsvendor(demand), { stepSize: 2, referenceSize: 20_000 });
    const { targets, replications } = saa.rounds[0];
    const step = targets[0] - Math.max(...replications.map(({ made }) => made[0]));
    expect(Math.abs(step - 200)).toBeLessThan(5);
  });

  it("keeps its scenarios when only the swarm's seed changes", async () => {
    const quantities = async (seed, scenarioSeed) => {
      const { saa } = await twoPhase(newsvendor(demand), { scenarioSeed, mipGap: 0 }, { seed });
      return saa.rounds[0].replications.map(({ made }) => made[0]);
    };
    expect(await quantities(1, 5)).toEqual(await quantities(2, 5));
    expect(await quantities(1, 5)).not.toEqual(await quantities(1, 6));
  });

  it.each([undefined, { level: 0.9, weight: 0.5 }])(
    "has the same statistics in both forms, at risk %o",
    async (risk) => {
      const bound = async (form) => {
        const { saa } = await twoPhase(newsvendor(demand), { ...QUICK, form, mipGap: 0 }, { risk });
        return saa.rounds.at(-1).poolBound.mean;
      };
      expect(await bound("compact")).toBeCloseTo(await bound("extensive"), 2);
    },
  );
});

describe("a program's own pattern generator", () => {
  const giving = (counts) => () => ({ patterns: [{ items: [0], counts }], evaluations: 1 });

  it("fills the pool", async () => {
    const { saa } = await twoPhase(newsvendor(5), QUICK, { patternGenerator: giving([2]) });
    expect(saa).toMatchObject({ generator: "custom", poolSize: 1, evaluations: 1 });
  });

  it.each([[1], [3], [2.5]])("is refused when it gives %d pieces where 2 are minimal", async (count) => {
    const result = twoPhase(newsvendor(5), QUICK, { patternGenerator: giving([count]) });
    await expect(result).rejects.toThrow(/not a minimal pattern of whole/);
  });
});
