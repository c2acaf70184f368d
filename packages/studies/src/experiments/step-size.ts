import { baseSettings, type Design, describeSizes, type Experiment, twoPhaseSetting } from "./experiment.js";

const FULL = [0.25, 1, 2, 3];
const QUICK = [0.25, 3];

export const stepSize: Experiment = {
  runs: { full: 30, quick: 2 },
  design(problem, { quick, seed }): Design {
    const base = baseSettings(quick);
    return {
      description: `The step size, in standard deviations of demand, with ${describeSizes(base)}. Every run has the same scenarios, and its seed changes only the swarm.`,
      settings: (quick ? QUICK : FULL).map((stepSize) =>
        twoPhaseSetting({ stepSize }, problem, { ...base, stepSize, scenarioSeed: seed }),
      ),
      charts: [
        { title: "True expected cost", x: "stepSize", y: "objective" },
        { title: "Patterns in the pool", x: "stepSize", y: "poolSize" },
        { title: "Time", x: "stepSize", y: "seconds" },
      ],
    };
  },
};
