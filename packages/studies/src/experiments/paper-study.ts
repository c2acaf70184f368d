import { goalOf, InputError, type Problem, parseProblem, suggest } from "@skive/core";
import { refuseCutting } from "@skive/core/internal";
import type { SolverName } from "../jobs/job.js";
import { type SeedOptions, seedsOf } from "../study/seeds.js";
import type { Study } from "../study/study.js";
import { dragonflyVsPso } from "./dragonfly-vs-pso.js";
import type { Experiment } from "./experiment.js";
import { optimalityGap } from "./optimality-gap.js";
import { paperMill } from "./paper-mill.js";
import { sampleSize } from "./sample-size.js";
import { scaling } from "./scaling.js";
import { stepSize } from "./step-size.js";
import { swarmParameters } from "./swarm-parameters.js";

const EXPERIMENTS = new Map<string, Experiment>([
  ["sample-size", sampleSize],
  ["step-size", stepSize],
  ["swarm-parameters", swarmParameters],
  ["scaling", scaling],
  ["dragonfly-vs-pso", dragonflyVsPso],
  ["optimality-gap", optimalityGap],
]);

export const PAPER_STUDIES: readonly string[] = [...EXPERIMENTS.keys()];

export interface PaperStudyOptions extends SeedOptions {
  /** The paper's own example unless given. */
  problem?: Problem;
  /** A version that takes seconds. It shows that the study runs, and is too small to conclude from. */
  quick?: boolean;
  solver?: SolverName;
}

/** One of the experiments of the paper's section 6, by its name in `PAPER_STUDIES`. Throws an InputError. */
export function paperStudy(name: string, options: PaperStudyOptions = {}): Study {
  const { quick = false, solver = "highs" } = options;
  const experiment = EXPERIMENTS.get(name);
  if (!experiment)
    throw new InputError([
      { path: ["study"], value: name, message: "is not known", remedy: suggest(name, PAPER_STUDIES) },
    ]);
  const problem = parseProblem(options.problem ?? paperMill());
  refuseCutting(problem, `the study ${name}, which uses the two-phase method`);
  if (goalOf(problem) === "max-output") {
    const remedy = "Give its products a demand, or describe the experiment in a study file.";
    throw new InputError([{ path: ["problem"], message: `has no demand, which ${name} needs`, remedy }]);
  }

  const seeds = seedsOf(options, experiment.runs[quick ? "quick" : "full"]);
  const { description, settings, charts } = experiment.design(problem, { quick, seed: seeds[0] });
  return {
    name: quick ? `${name} (quick)` : name,
    description: problem.name ? `${description} Problem: ${problem.name}.` : description,
    trials: settings.flatMap(({ labels, ...job }) =>
      seeds.map((seed) => ({ labels, job: { ...job, settings: { ...job.settings, seed }, solver } })),
    ),
    charts,
  };
}
