import { describe, expect, it } from "vitest";
import { demandLaw, studentMultiplier, yieldLaw } from "../../src/index.js";

const LAWS = [
  [{ type: "poisson", mean: 12 }, 12, Math.sqrt(12)],
  [{ type: "poisson", mean: 1e9 }, 1e9, Math.sqrt(1e9)],
  [{ type: "negative-binomial", mean: 12, sd: 7 }, 12, 7],
  [{ type: "negative-binomial", mean: 1e8, sd: 3e7 }, 1e8, 3e7],
  [{ type: "normal", mean: 100, sd: 9 }, 100, 9],
  [{ type: "lognormal", mean: 20, sd: 6 }, 20, 6],
  [{ type: "beta", mean: 0.9, sd: 0.05 }, 0.9, 0.05],
  [{ type: "beta", mean: 0.9, sd: 0.0001 }, 0.9, 0.0001],
  [{ type: "beta", mean: 0.6, sd: 0.4 }, 0.6, 0.4],
  [{ type: "uniform", min: 2, max: 14 }, 8, Math.sqrt(12)],
  [{ type: "triangular", min: 0, mode: 3, max: 12 }, 5, Math.sqrt(6.5)],
  [{ type: "empirical", values: [8, 2, 8], weights: [1, 2, 1] }, 5, 3],
];

describe.each(LAWS)("%j", (distribution, mean, sd) => {
  const law = demandLaw(distribution);
  const draws = Array.from({ length: 20_000 }, (_, n) => law.quantile((n + 0.5) / 20_000));
  const average = (of) => draws.reduce((sum, draw) => sum + of(draw), 0) / draws.length;

  it("has the stated mean and sd", () => {
    expect((law.mean - mean) / sd).toBeCloseTo(0, 5);
    expect(Math.sqrt(average((draw) => (draw - mean) ** 2)) / sd).toBeCloseTo(1, 2);
  });

  it.each([-1, 0.1, 0.9])("has a cdf and a shortfall that agree with its quantiles at %d sd", (z) => {
    const t = mean + z * sd;
    expect(law.cdf(t)).toBeCloseTo(
      average((draw) => Number(draw <= t)),
      3,
    );
    expect(law.shortfall(t) / sd).toBeCloseTo(average((draw) => Math.max(0, t - draw)) / sd, 3);
    expect(law.above(t)).toBeCloseTo(1 - law.cdf(t), 9);
    expect(law.excess(t) / sd).toBeCloseTo((law.shortfall(t) + law.mean - t) / sd, 9);
  });
});

describe("closed forms", () => {
  it("normal: the shortfall at the mean is sd / √(2π)", () => {
    expect(demandLaw({ type: "normal", mean: 100, sd: 5 }).shortfall(100)).toBeCloseTo(
      5 / Math.sqrt(2 * Math.PI),
      12,
    );
  });

  it.each([
    [4.000001, 3.167110800316e-5],
    [6, 9.865876450377e-10],
    [10, 7.619853024161e-24],
  ])("normal: the tail keeps its digits at %d sd", (z, chance) => {
    expect(demandLaw({ type: "normal", mean: 0, sd: 1 }).above(z) / chance).toBeCloseTo(1, 11);
  });

  it("Poisson: the shortfall at 2 is 2·P(0) + P(1)", () => {
    expect(demandLaw({ type: "poisson", mean: 3 }).shortfall(2)).toBeCloseTo(5 * Math.exp(-3), 9);
  });

  it("beta(2, 2): the cdf is 3t² − 2t³", () => {
    const law = yieldLaw({ type: "beta", mean: 0.5, sd: Math.sqrt(0.05) });
    expect(law.cdf(0.3)).toBeCloseTo(3 * 0.09 - 2 * 0.027, 8);
    expect(law.shortfall(0.3)).toBeCloseTo(0.027 - 0.0081 / 2, 8);
  });

  it("clips demand at 0 and yield at 1", () => {
    expect(demandLaw({ type: "uniform", min: -2, max: 2 }).mean).toBeCloseTo(0.5, 12);
    expect(yieldLaw({ type: "uniform", min: 0.8, max: 1.2 }).mean).toBeCloseTo(0.95, 12);
    expect(yieldLaw({ type: "empirical", values: [0.5, 3] }).mean).toBe(0.75);
  });

  it("Student's t", () => {
    expect(studentMultiplier(0.95, 29)).toBeCloseTo(2.0452, 4);
  });
});
