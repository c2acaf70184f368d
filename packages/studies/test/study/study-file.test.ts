import { studyFromFile } from "@skive/studies";
import { describe, expect, it } from "vitest";
import { SMALL_PROBLEM } from "../small-study.js";

const problems = [SMALL_PROBLEM];

describe("a study file", () => {
  it("keeps an infinite time limit through JSON", async () => {
    const study = await studyFromFile({ problems, grid: { timeLimit: [5, Infinity] } });
    expect(JSON.parse(JSON.stringify(study.trials))).toEqual(study.trials);
    expect(study.trials.map(({ labels, job }) => [labels.timeLimit, job.settings.timeLimit])).toEqual([
      [5, 5],
      ["unlimited", undefined],
    ]);
  });

  it("crosses problems, the grid and seeds", async () => {
    const { trials } = await studyFromFile(
      {
        problems: ["week.json", SMALL_PROBLEM, SMALL_PROBLEM],
        options: { method: "two-phase", twoPhase: { replications: 3 } },
        grid: { "twoPhase.sampleSize": [10, 20], solver: ["highs", "glpk"], gap: [null] },
        seeds: [7, 8],
      },
      { loadProblem: async () => SMALL_PROBLEM },
    );
    expect(trials).toHaveLength(24);
    expect(trials.at(-1)).toStrictEqual({
      labels: { problem: "Small (3)", "twoPhase.sampleSize": 20, solver: "glpk", gapAsked: "default" },
      job: {
        problem: SMALL_PROBLEM,
        settings: { method: "two-phase", twoPhase: { replications: 3, sampleSize: 20 }, seed: 8 },
        solver: "glpk",
      },
    });
    expect(trials[0].labels.problem).toBe("week.json");
  });

  it("lets the caller replace its seeds", async () => {
    const seeds = async (options) =>
      (await studyFromFile({ problems, seeds: [5, 9] }, options)).trials.map(
        (trial) => trial.job.settings.seed,
      );
    expect([await seeds({}), await seeds({ seed: 20 }), await seeds({ runs: 1 })]).toEqual([
      [5, 9],
      [20, 21],
      [5],
    ]);
  });

  const many = Array.from({ length: 400 }, (_, n) => n + 2);
  it.each([
    [{}, "problems: is missing"],
    [{ problems, seed: [1] }, 'Did you mean "seeds"?'],
    [{ problems, options: { seed: 1 } }, "options.seed: is set by the study"],
    [{ problems, options: { solver: "cplex" } }, "options.solver"],
    [{ problems, grid: { "twoPhase.samplesize": [1] } }, 'Did you mean "sampleSize"?'],
    [{ problems, grid: { gap: [0.1, 7] } }, "grid.gap: must be at most 1"],
    [{ problems, grid: { "twoPhase.__proto__.x": [1] } }, "__proto__"],
    [{ problems, grid: { "twoPhase.sampleSize": many }, seeds: many }, "160,000 jobs"],
    [{ problems: [{ version: 1 }] }, "problems[0]: items"],
  ])("is refused with its cause: %#", async (file, message) => {
    await expect(studyFromFile(file, { source: "study.yaml" })).rejects.toThrow(message);
  });
});
