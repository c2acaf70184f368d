import { randomStream } from "@skive/core";
import {
  dragonfly,
  type GeneratedPatterns,
  type PatternGenerator,
  type PatternRequest,
  particleSwarm,
  randomKeyGenerator,
  randomSearch,
} from "@skive/metaheuristics";
import type { TaskKind } from "@skive/search/internal";
import type { TwoPhaseParameters } from "../settings.js";

export interface SwarmInput extends Omit<PatternRequest, "random"> {
  parameters: TwoPhaseParameters;
  seed: number;
  /** How many times the pool has been added to. */
  generation: number;
}

const OPTIMISERS = { dragonfly, pso: () => particleSwarm(), random: randomSearch };

export function generateWith(generator: PatternGenerator, input: SwarmInput): GeneratedPatterns {
  const { parameters: _, seed, generation, ...request } = input;
  return generator({ ...request, random: randomStream(seed, "patterns", generation, request.product) });
}

/** One run of the chosen swarm, for one product. */
export const swarmTask: TaskKind<SwarmInput, GeneratedPatterns> = {
  name: "two-phase/swarm",
  run(input: SwarmInput): GeneratedPatterns {
    const { generator, weights, swarmSize, iterations } = input.parameters;
    return generateWith(randomKeyGenerator(OPTIMISERS[generator](weights), { swarmSize, iterations }), input);
  },
};
