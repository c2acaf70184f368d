import {
  createSampler,
  createSecondStage,
  type Problem,
  type RiskAversion,
  randomStream,
  SAMPLING_SCHEMES,
} from "@skive/core";
import type { PoolSolution, TaskKind } from "@skive/search/internal";
import type { MipSolver } from "@skive/solver-adapters";
import { type PlanningRequest, planFromPool } from "../planning/plan-from-pool.js";
import type { TwoPhaseParameters } from "../settings.js";
import { solveExtensive } from "./extensive-form.js";

export interface ReplicationInput extends PlanningRequest {
  /** Only its uncertainty and its products' costs are read. */
  problem: Problem;
  /** Each product's service minimum, which comes from its distributions and not from a sample. */
  least: number[];
  risk: Omit<RiskAversion, "sample"> | undefined;
  parameters: TwoPhaseParameters;
  seed: number;
  /** The values of m to solve. */
  samples: number[];
}

/** Draws some of the M samples and solves each. A sample depends only on the seed and m, so every round sees the same. */
export const replicationTask: TaskKind<ReplicationInput, PoolSolution[]> = {
  name: "two-phase/replications",
  run(input: ReplicationInput, solver: MipSolver): PoolSolution[] {
    const { instance, least, risk, parameters, seed, deadline } = input;
    if (Date.now() >= deadline) return [];
    const { sampleSize, sampling, scenarioSeed = seed, form } = parameters;
    const products = input.problem.products.map((product) => ({ ...product, serviceLevel: 0 }));
    const problem = { ...input.problem, products };
    const draw = createSampler(problem);

    const replications = input.samples.map((m) => {
      const sample = draw(sampleSize, randomStream(scenarioSeed, "sample", m), SAMPLING_SCHEMES[sampling]);
      const stage = createSecondStage(problem, instance, {
        outlooks: [],
        sample,
        risk: risk && { ...risk, sample },
      });
      const curves = stage.curves.map((curve, k) => ({
        ...curve,
        least: least[k],
        most: Math.max(least[k], curve.most),
      }));
      return { sample, secondStage: { ...stage, curves } };
    });
    if (form === "extensive") {
      return replications.map(({ sample, secondStage }) =>
        solveExtensive({ ...input, secondStage, solver }, { problem, sample, risk }),
      );
    }
    const stages = replications.map(({ secondStage }) => secondStage);
    return planFromPool(input, stages, solver, randomStream(seed, "retries", input.samples[0]));
  },
};
