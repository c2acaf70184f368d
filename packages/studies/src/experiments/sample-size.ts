import { baseSettings, type Design, type Experiment, twoPhaseSetting } from "./experiment.js";

/** The paper's three trials pair these in order. Here each N meets each M, and the default N = 100 is added. */
const FULL = { sizes: [20, 50, 70, 100], replications: [10, 20, 30] };
const QUICK = { sizes: [10, 50], replications: [2, 4] };

export const sampleSize: Experiment = {
  runs: { full: 5, quick: 1 },
  design(problem, { quick }): Design {
    const { sizes, replications } = quick ? QUICK : FULL;
    const base = baseSettings(quick);
    return {
      description: `The two-phase method with M samples of N scenarios each, and N′ = ${base.referenceSize}.`,
      settings: sizes.flatMap((N) =>
        replications.map((M) =>
          twoPhaseSetting({ N, M }, problem, { ...base, sampleSize: N, replications: M }),
        ),
      ),
      charts: [
        { title: "True expected cost", x: "N", y: "objective", series: "M" },
        { title: "The paper's gap, within its own pool", x: "N", y: "poolGap", series: "M" },
        { title: "The proven gap, over all patterns", x: "N", y: "gap", series: "M" },
        { title: "Time", x: "N", y: "seconds", series: "M" },
      ],
    };
  },
};
