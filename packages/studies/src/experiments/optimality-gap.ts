import { baseSettings, type Design, describeSizes, type Experiment, twoPhaseSetting } from "./experiment.js";

/** Much of the paper's gap is sampling noise, so runs that shared their scenarios would share one draw of it. */
export const optimalityGap: Experiment = {
  runs: { full: 100, quick: 4 },
  design(problem, { quick }): Design {
    const base = baseSettings(quick);
    return {
      description: `The two-phase method's gap, with ${describeSizes(base)}. Every run draws fresh scenarios.`,
      settings: [twoPhaseSetting({ N: base.sampleSize as number }, problem, base)],
      charts: [
        { title: "The paper's gap, within its own pool", x: "N", y: "poolGap" },
        { title: "The proven gap, over all patterns", x: "N", y: "gap" },
      ],
    };
  },
};
