import { loadSolver } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { newsvendor } from "../../../../core/test/oracle/known-problems.js";
import { solve } from "../../../src/index.js";
import { difference, estimateOf, meanOf } from "../../../src/statistics/estimates.js";

const solver = await loadSolver();
const problem = newsvendor({ type: "uniform", min: 0, max: 400 });
/** Of making 300, the optimum. */
const TRUE_COST = 2 * 300 + (3 * 300 ** 2 + 17 * 100 ** 2) / 800;

async function lastRound(problem, seed, settings, risk?) {
  const twoPhase = { swarmSize: 2, iterations: 1, mipGap: 0, ...settings };
  return (await solve(problem, { solver, method: "two-phase", seed, twoPhase, risk })).saa.rounds.at(-1);
}

it("gives Student's interval for a mean", () => {
  // t(0.975, 4) = 2.7764, and the variance of the mean is 2.5 / 5.
  const { mean, variance, low, high } = estimateOf(meanOf([1, 2, 3, 4, 5]));
  expect([mean, variance]).toEqual([3, 0.5]);
  expect(high - mean).toBeCloseTo(2.7764 * Math.sqrt(0.5), 3);
  expect(low + high).toBeCloseTo(6);
});

it("adds variances for a difference, and has no margin without variance", () => {
  const [varied, fixed] = [meanOf([1, 2, 3, 4, 5]), meanOf([2, 2])];
  expect(difference(varied, varied)).toEqual({ mean: 0, variance: 1, freedom: 8 });
  expect(estimateOf(difference(fixed, fixed))).toEqual({ mean: 0, variance: 0, low: 0, high: 0 });
});

describe("over many seeds", () => {
  it("covers the true value with about 95% of its intervals", async () => {
    const seeds = 150;
    const covered = { bound: 0, reference: 0, gap: 0 };
    const covers = ({ low, high }, value) => Number(low <= value && value <= high);
    for (let seed = 1; seed <= seeds; seed++) {
      const { poolBound, replications } = await lastRound(problem, seed, {
        replications: 5,
        sampleSize: 200,
      });
      const [{ referenceCost, gap, expectedCost }] = replications;
      covered.bound += covers(poolBound, TRUE_COST);
      covered.reference += covers(referenceCost, expectedCost);
      covered.gap += covers(gap, expectedCost - TRUE_COST);
    }
    // The binomial's standard deviation is 1.8%.
    for (const count of Object.values(covered)) expect(Math.abs(count / seeds - 0.95)).toBeLessThan(0.04);
  });
});

describe("the variance of the pool's bound, beside plain Monte Carlo's", () => {
  async function ratio(problem, sampling) {
    const variance = async (sampling) =>
      (await lastRound(problem, 1, { replications: 60, sampling })).poolBound.variance;
    return (await variance(sampling)) / (await variance("monte-carlo"));
  }

  it("is far less with a Latin hypercube", async () => {
    expect(await ratio(problem, "latin-hypercube")).toBeLessThan(0.01);
  });

  // Mirrored draws cancel only where cost moves one way with demand. Around an optimum it rises both ways.
  it("is far less with antithetic pairs when the stock is short of nearly every demand", async () => {
    const short = { ...problem, items: [{ ...problem.items[0], available: 40 }] };
    expect(await ratio(short, "antithetic")).toBeLessThan(0.01);
  });
});

it("estimates the mix of mean and CVaR when it is risk-averse", async () => {
  const settings = { replications: 10, sampleSize: 400, referenceSize: 5000 };
  const { poolBound, replications, chosen } = await lastRound(problem, 1, settings, {
    level: 0.8,
    weight: 0.5,
  });
  const { referenceCost, expectedCost } = replications[chosen];
  expect(expectedCost).toBeGreaterThan(1.1 * TRUE_COST);
  for (const { mean, variance } of [poolBound, referenceCost])
    expect(Math.abs(mean - expectedCost)).toBeLessThan(4 * Math.sqrt(variance));
});
