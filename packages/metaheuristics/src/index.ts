export { type DragonflyWeights, dragonfly } from "./optimisers/dragonfly.js";
export { type ParticleSwarmWeights, particleSwarm } from "./optimisers/particle-swarm.js";
export { randomSearch } from "./optimisers/random-search.js";
export {
  type GeneratedPatterns,
  type PatternGenerator,
  type PatternRequest,
  randomKeyGenerator,
} from "./patterns/generator.js";
export type { Budget, Landscape } from "./swarm/flight.js";
export { type MinimiseOptions, type Minimum, minimise } from "./swarm/minimise.js";
export type { Objective, Optimiser, Swarm } from "./swarm/swarm.js";
