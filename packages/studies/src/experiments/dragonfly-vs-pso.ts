import { baseSettings, type Design, type Experiment, twoPhaseSetting } from "./experiment.js";
import { meanDemands } from "./resize.js";

const GENERATORS = ["dragonfly", "pso", "random"] as const;
const FULL = [0.5, 0.75, 1, 1.25, 1.5];
const QUICK = [0.5, 1];

export const dragonflyVsPso: Experiment = {
  runs: { full: 5, quick: 2 },
  design(problem, { quick }): Design {
    const levels = quick ? QUICK : FULL;
    const means = meanDemands(problem);
    return {
      description:
        "The deterministic model: the least cost of making a fixed multiple of each mean demand from each generator's pool. Every search of every generator gets the same evaluations, and random search is the control. A run with a shortage did not make it all, so its cost is not comparable.",
      settings: levels.flatMap((demand) =>
        GENERATORS.map((generator) => ({
          ...twoPhaseSetting({ demand, generator }, problem, {
            iterations: baseSettings(quick).iterations,
            generator,
          }),
          targets: means.map((mean) => Math.round(mean * demand)),
        })),
      ),
      charts: [
        ...levels.map(
          (demand) =>
            ({
              title: `Cost at ${demand} × demand`,
              x: "generator",
              y: "objective",
              only: { demand },
            }) as const,
        ),
        { title: "Patterns in the pool", x: "demand", y: "poolSize", series: "generator" },
        { title: "Time", x: "demand", y: "seconds", series: "generator" },
      ],
    };
  },
};
