import type { SamplingName } from "@skive/core";
import type { PatternGenerator } from "@skive/metaheuristics";
import { z } from "zod";

/** The paper's parameters. */
export interface TwoPhaseSettings {
  generator?: "dragonfly" | "pso" | "random";
  /** M */
  replications?: number;
  /** N */
  sampleSize?: number;
  /** N′ */
  referenceSize?: number;
  /** In standard deviations of demand. */
  stepSize?: number;
  sampling?: SamplingName;
  /** The extensive form is the paper's own, and far slower. */
  form?: "compact" | "extensive";
  swarmSize?: number;
  iterations?: number;
  /** Fixes the dragonfly's weights. One that is left out follows its schedule. */
  weights?: {
    separation?: number;
    alignment?: number;
    cohesion?: number;
    food?: number;
    enemy?: number;
    inertia?: number;
  };
  /** Fixes the scenarios while `seed` varies the swarm. */
  scenarioSeed?: number;
  /** A replication stops once its plan is proven this near the best for its sample, as a fraction. */
  mipGap?: number;
  /** The most SAA rounds, the relaxed one included. */
  maxRounds?: number;
}

export const DEFAULT_TWO_PHASE_SETTINGS = {
  generator: "dragonfly",
  replications: 30,
  sampleSize: 100,
  referenceSize: 400,
  stepSize: 1,
  sampling: "monte-carlo",
  form: "compact",
  swarmSize: 30,
  iterations: 30,
  mipGap: 0.001,
  maxRounds: 10,
} as const satisfies TwoPhaseSettings;

export type TwoPhaseParameters = TwoPhaseSettings &
  Required<Pick<TwoPhaseSettings, keyof typeof DEFAULT_TWO_PHASE_SETTINGS>>;

export interface TwoPhaseOptions {
  twoPhase?: TwoPhaseSettings;
  /** Replaces the swarm in the two-phase method. It runs on the caller's thread. */
  patternGenerator?: PatternGenerator;
}

const count = (least: number, most: number): z.ZodOptional<z.ZodNumber> =>
  z.number().int().min(least).max(most).optional();
const weight = z.number().min(0).max(100).optional();

export const twoPhaseSettingsSchema: z.ZodType<TwoPhaseSettings> = z.strictObject({
  generator: z.enum(["dragonfly", "pso", "random"]).optional(),
  replications: count(2, 1000),
  sampleSize: count(1, 100_000),
  referenceSize: count(2, 1_000_000),
  stepSize: z.number().min(0).max(100).optional(),
  sampling: z.enum(["monte-carlo", "latin-hypercube", "antithetic"]).optional(),
  form: z.enum(["compact", "extensive"]).optional(),
  swarmSize: count(2, 1000),
  iterations: count(1, 100_000),
  weights: z
    .strictObject({
      separation: weight,
      alignment: weight,
      cohesion: weight,
      food: weight,
      enemy: weight,
      inertia: weight,
    })
    .optional(),
  scenarioSeed: z.number().int().optional(),
  mipGap: z.number().min(0).max(1).optional(),
  maxRounds: count(2, 1000),
});
