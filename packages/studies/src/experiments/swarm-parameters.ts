import { baseSettings, type Design, describeSizes, type Experiment, twoPhaseSetting } from "./experiment.js";

// The paper's own grid is reconstructed: nine mixes of the five weights, then the same nine slowed down.
const TOTALS = [1, 0.5];
const SHARES = [0.05, 0.1, 0.2];

export const swarmParameters: Experiment = {
  runs: { full: 5, quick: 1 },
  design(problem, { quick, seed }): Design {
    const base = baseSettings(quick);
    const mixes = SHARES.flatMap((swarming) => SHARES.map((enemy) => ({ swarming, enemy })));
    return {
      description: `18 fixed sets of the dragonfly's weights, with ${describeSizes(base)} on the same scenarios. Separation, alignment and cohesion each have the "swarming" weight, and all five sum to the total.`,
      settings: TOTALS.flatMap((total) =>
        mixes.map((mix, n) => {
          const weigh = (share: number): number => Number((share * total).toFixed(4));
          const [swarming, enemy, food] = [mix.swarming, mix.enemy, 1 - 3 * mix.swarming - mix.enemy].map(
            weigh,
          );
          const weights = { separation: swarming, alignment: swarming, cohesion: swarming, food, enemy };
          const labels = { total, mix: n + 1, swarming, food, enemy };
          return twoPhaseSetting(labels, problem, { ...base, weights, scenarioSeed: seed });
        }),
      ),
      charts: [
        { title: "True expected cost", x: "mix", y: "objective", series: "total" },
        { title: "Patterns in the pool", x: "mix", y: "poolSize", series: "total" },
      ],
    };
  },
};
