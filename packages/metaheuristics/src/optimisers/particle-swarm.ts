import { clamp, type Optimiser, type Swarm, vectors } from "../swarm/swarm.js";

export interface ParticleSwarmWeights {
  /** Falls from 0.9 to 0.4 unless given. */
  inertia?: number;
  /** c1, the pull of a particle's own best. 2.05 unless given. */
  cognitive?: number;
  /** c2, the pull of the swarm's best. 2.05 unless given. */
  social?: number;
}

/** As a share of the box, and the same as the dragonfly's. */
const LONGEST_STEP = 0.1;

/** Global-best particle swarm optimisation. */
export function particleSwarm(weights: ParticleSwarmWeights = {}): Optimiser {
  return { name: "pso", start: (swarm) => startParticles(swarm, weights) };
}

function startParticles(swarm: Swarm, weights: ParticleSwarmWeights): (elapsed: number) => void {
  const { lower, upper, positions, values, best, random } = swarm;
  const { cognitive = 2.05, social = 2.05 } = weights;
  const velocities = vectors(positions.length, lower.length);
  const ownBests = vectors(positions.length, lower.length);
  const ownValues = new Float64Array(positions.length).fill(Infinity);

  return (elapsed) => {
    const inertia = weights.inertia ?? 0.9 - 0.5 * elapsed;
    for (let member = 0; member < positions.length; member++) {
      const position = positions[member];
      const velocity = velocities[member];
      const own = ownBests[member];
      if (values[member] < ownValues[member] || ownValues[member] === Infinity) {
        ownValues[member] = values[member];
        own.set(position);
      }
      for (let d = 0; d < position.length; d++) {
        const pull =
          cognitive * random() * (own[d] - position[d]) + social * random() * (best[d] - position[d]);
        const limit = LONGEST_STEP * (upper[d] - lower[d]);
        velocity[d] = clamp(inertia * velocity[d] + pull, -limit, limit);
        position[d] = clamp(position[d] + velocity[d], lower[d], upper[d]);
      }
    }
  };
}
