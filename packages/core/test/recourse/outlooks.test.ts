import { describe, expect, it } from "vitest";
import {
  compile,
  conditionalValueAtRisk,
  createSampler,
  createSecondStage,
  productOutlooks,
  randomStream,
  riskSample,
  SAMPLING_SCHEMES,
} from "../../src/index.js";
import { sampleOutlooks } from "../../src/recourse/second-stage.js";
import { demandProblem } from "../problems.js";

const outlookOf = (product, rest) => productOutlooks(demandProblem(product, rest))[0];

describe("exact outlooks", () => {
  it("normal demand and normal yield give a normal difference", () => {
    const outlook = outlookOf({
      demand: { type: "normal", mean: 80, sd: 4 },
      yield: { type: "normal", mean: 0.8, sd: 0.03 },
    });
    expect(outlook.surplus(100)).toBeCloseTo(5 / Math.sqrt(2 * Math.PI), 7);
    expect(outlook.shortage(100)).toBeCloseTo(5 / Math.sqrt(2 * Math.PI), 7);
    expect(outlook.chanceOfMeetingDemand(100)).toBeCloseTo(0.5, 6);
  });

  it("fixed demand and uniform yield, with units on hand", () => {
    const outlook = outlookOf({ demand: 95, onHand: 10, yield: { type: "uniform", min: 0.8, max: 1 } });
    expect(outlook.shortage(100)).toBeCloseTo(0.625, 10);
    expect(outlook.chanceOfMeetingDemand(100)).toBeCloseTo(0.75, 8);
  });

  it("uniform demand and a beta yield that is piled up at 1", () => {
    // Short of the most demand, the shortage is E[(max − G)²] / (2 × max).
    const outlook = outlookOf({
      demand: { type: "uniform", min: 0, max: 1000 },
      yield: { type: "beta", mean: 0.995, sd: 0.044 },
    });
    expect(outlook.shortage(1000) / ((5 ** 2 + 44 ** 2) / 2000)).toBeCloseTo(1, 6);
  });

  it("counts 0.29 × 100 as meeting a demand of 29", () => {
    expect(outlookOf({ demand: 29, yield: 0.29 }).chanceOfMeetingDemand(100)).toBe(1);
  });

  it("weighs scenarios, and takes a yield that one leaves out from the problem", () => {
    const scenarios = [{ weight: 3, yield: 0.5, demand: { P: 8 } }, { demand: { P: 6 } }];
    const outlook = outlookOf({}, { scenarios, yield: 0.9 });
    expect(outlook.shortage(10)).toBeCloseTo(0.75 * 3, 12);
    expect(outlook.surplus(10)).toBeCloseTo(0.25 * 3, 12);
    expect(outlook.chanceOfMeetingDemand(10)).toBe(0.25);
  });

  it.each([
    [
      { type: "poisson", mean: 30 },
      { type: "beta", mean: 0.9, sd: 0.05 },
    ],
    [
      { type: "lognormal", mean: 30, sd: 8 },
      { type: "normal", mean: 0.95, sd: 0.1 },
    ],
    [
      { type: "triangular", min: 10, mode: 35, max: 40 },
      { type: "empirical", values: [0, 0.9, 1] },
    ],
  ])("agrees with a large sample of %j and %j", (demand, share) => {
    const problem = demandProblem({ demand, onHand: 2 }, { yield: share });
    const sample = createSampler(problem)(40_000, randomStream(1), SAMPLING_SCHEMES["latin-hypercube"]);
    const [[exact], [sampled]] = [productOutlooks(problem), sampleOutlooks(problem, sample)];
    expect(exact.surplus(32)).toBeCloseTo(sampled.surplus(32), 1);
    expect(exact.shortage(32)).toBeCloseTo(sampled.shortage(32), 1);
    expect(exact.chanceOfMeetingDemand(32)).toBeCloseTo(sampled.chanceOfMeetingDemand(32), 2);
  });
});

describe("the second stage", () => {
  const items = [{ id: "a", width: 1, cost: 4 }];
  const stageOf = (problem, risk) =>
    createSecondStage(problem, compile(problem), { outlooks: productOutlooks(problem), risk });
  const demand = { type: "uniform", min: 0, max: 100 };

  it("caps a product at its newsvendor quantity", () => {
    const [curve] = stageOf(demandProblem({ demand, shortageCost: 16, surplusCost: 4 }, { items })).curves;
    expect([curve.least, curve.most]).toEqual([0, 60]);
  });

  it("turns a service level into a least quantity", () => {
    const [curve] = stageOf(demandProblem({ demand, serviceLevel: 0.9, yield: 0.5 }, { items })).curves;
    expect([curve.least, curve.most]).toEqual([180, 180]);
  });

  it("knows when no quantity meets a service level", () => {
    const problem = demandProblem(
      { demand, serviceLevel: 0.9, yield: { type: "empirical", values: [0, 1] } },
      { items },
    );
    expect(stageOf(problem).curves[0].least).toBe(Infinity);
  });

  it("takes CVaR over exactly the worst share, splitting an outcome if need be", () => {
    const [costs, weights] = [Float64Array.of(5, 40, 10, 10), Float64Array.of(0.5, 0.1, 0.2, 0.2)];
    expect(conditionalValueAtRisk(costs, weights, 0.8)).toBeCloseTo(25, 12);
    expect(conditionalValueAtRisk(costs, weights, 0)).toBeCloseTo(10.5, 12);
  });

  it("gives CVaR cuts that touch at their point and are nowhere above", () => {
    const problem = demandProblem(
      { demand, shortageCost: 16, surplusCost: 4, onHand: 3, yield: 0.9 },
      { items },
    );
    const { coupling } = stageOf(problem, { level: 0.9, weight: 0.5, sample: riskSample(problem, 1, 200) });
    for (const point of [0, 50, 90, 130]) {
      const { constant, slopes } = coupling.cut([point]);
      expect(constant + slopes[0] * point).toBeCloseTo(coupling.cost([point]), 8);
      for (let made = 0; made < 150; made += 7)
        expect(constant + slopes[0] * made).toBeLessThan(coupling.cost([made]) + 1e-8);
    }
  });
});
