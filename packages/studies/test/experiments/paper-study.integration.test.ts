import { readFileSync } from "node:fs";
import { parseProblem } from "@skive/core";
import { PAPER_STUDIES, paperStudy, runStudy, threadRunner } from "@skive/studies";
import { afterAll, describe, expect, it } from "vitest";
import { paperMill } from "../../src/experiments/paper-mill.js";
import { meanDemands, withDemand, withItems, withProducts } from "../../src/experiments/resize.js";
import { SMALL_PROBLEM } from "../small-study.js";

const runner = threadRunner(1);
afterAll(() => runner.close());
const settingsOf = (name) => paperStudy(name).trials.map((trial) => trial.job.settings);
const distinct = (values) => new Set(values.map((value) => JSON.stringify(value))).size;

describe("the paper's experiments", () => {
  it("use the example in examples/", () => {
    const file = JSON.parse(
      readFileSync(new URL("../../../../examples/paper-mill.json", import.meta.url), "utf8"),
    );
    expect(paperStudy("step-size").trials[0].job.problem).toEqual(file);
  });

  it.each(PAPER_STUDIES)("%s runs on a user's problem, and its charts name its labels", async (name) => {
    const { rows, labels, charts } = await runStudy(
      paperStudy(name, { problem: SMALL_PROBLEM, quick: true }),
      { runner },
    );
    expect(rows.length).toBeGreaterThan(3);
    for (const row of rows) expect(row).toMatchObject({ error: null, objective: expect.any(Number) });
    for (const { x, series = x } of charts) expect(labels).toEqual(expect.arrayContaining([x, series]));
  });

  it("give each step size 30 runs on the same scenarios", () => {
    const settings = settingsOf("step-size");
    expect(distinct(settings.map(({ seed }) => seed))).toBe(30);
    expect(distinct(settings.map(({ twoPhase }) => twoPhase.scenarioSeed))).toBe(1);
  });

  it("judge the gap at the paper's sizes, on fresh scenarios in every run", () => {
    const settings = settingsOf("optimality-gap");
    expect(distinct(settings.map(({ seed, twoPhase }) => twoPhase.scenarioSeed ?? seed))).toBe(100);
    expect(settings[0].twoPhase).toEqual({ replications: 30, sampleSize: 100, referenceSize: 400 });
  });

  it("have 18 sets of weights", () => {
    expect(distinct(settingsOf("swarm-parameters").map(({ twoPhase }) => twoPhase.weights))).toBe(18);
  });

  it("give the three generators five runs with the same budget", () => {
    const settings = settingsOf("dragonfly-vs-pso");
    expect(distinct(settings)).toBe(15);
    expect(distinct(settings.map(({ twoPhase }) => ({ ...twoPhase, generator: "" })))).toBe(1);
  });

  it("refuse an unknown name, and a problem with no demand", () => {
    expect(() => paperStudy("stepsize")).toThrow('Did you mean "step-size"?');
    const problem = { ...SMALL_PROBLEM, products: [{ id: "P", width: 16 }] };
    expect(() => paperStudy("scaling", { problem })).toThrow("has no demand");
  });

  it("refuse a problem that cuts", () => {
    const problem = { ...SMALL_PROBLEM, cutting: {} };
    expect(() => paperStudy("scaling", { problem })).toThrow("cutting: does not work with the study scaling");
  });
});

describe("resizing", () => {
  const table = {
    ...SMALL_PROBLEM,
    products: [{ id: "__proto__", width: 16.5, maxWidth: 18, shortageCost: 9 }],
    scenarios: JSON.parse('[{"demand":{"__proto__":6}},{"demand":{"__proto__":18}}]'),
  };

  it("keeps the material when it drops items", () => {
    const material = ({ items }) => items.reduce((sum, item) => sum + item.width * item.available, 0);
    const fewer = withItems(paperMill(), 10);
    expect(fewer.items).toHaveLength(10);
    expect(material(fewer) / material(paperMill())).toBeCloseTo(1, 2);
  });

  it("keeps the demand when it adds products", () => {
    const more = parseProblem(withProducts(table, 3));
    expect(meanDemands(more)).toEqual([4, 4, 4]);
    expect(distinct(more.products.map((product) => product.width))).toBe(3);
  });

  it.each([
    12,
    { type: "poisson", mean: 12 },
    { type: "negative-binomial", mean: 12, sd: 3.5 },
    { type: "lognormal", mean: 12, sd: 2 },
    { type: "uniform", min: 10, max: 14 },
    { type: "triangular", min: 10, mode: 12, max: 14 },
    { type: "empirical", values: [10, 14] },
  ])("scales a demand of %j", (demand) => {
    const problem = { ...SMALL_PROBLEM, products: [{ ...SMALL_PROBLEM.products[0], demand }] };
    expect(meanDemands(parseProblem(withDemand(problem, 0.25)))[0]).toBeCloseTo(3, 6);
  });
});
