import { clamp, type Optimiser, type Swarm, vectors } from "../swarm/swarm.js";
import { levyStep } from "./levy.js";
import { Neighbourhood } from "./neighbourhood.js";

/** Fixed weights. One that is left out follows Mirjalili's schedule. */
export interface DragonflyWeights {
  separation?: number;
  alignment?: number;
  cohesion?: number;
  food?: number;
  enemy?: number;
  inertia?: number;
}

/** As a share of the box. */
const LONGEST_STEP = 0.1;

/** The dragonfly algorithm (Mirjalili, 2016). Food is the best position seen, and the enemy the worst. */
export function dragonfly(weights: DragonflyWeights = {}): Optimiser {
  return { name: "dragonfly", start: (swarm) => startDragonflies(swarm, weights) };
}

function startDragonflies(swarm: Swarm, weights: DragonflyWeights): (elapsed: number) => void {
  const { lower, upper, positions, values, best: food, random } = swarm;
  const steps = vectors(positions.length, lower.length);
  const neighbourhood = new Neighbourhood(swarm, steps);
  const { positionSum, stepSum } = neighbourhood;
  const enemy = new Float64Array(lower.length);
  let enemyValue = -Infinity;

  const wander = (position: Float64Array, step: Float64Array): void => {
    for (let d = 0; d < position.length; d++)
      position[d] = clamp(position[d] + levyStep(random) * position[d], lower[d], upper[d]);
    step.fill(0);
  };

  return (elapsed) => {
    for (let member = 0; member < positions.length; member++) {
      if (values[member] <= enemyValue) continue;
      enemyValue = values[member];
      enemy.set(positions[member]);
    }
    const social = Math.max(0, 0.1 - 0.2 * elapsed);
    const s = weights.separation ?? 2 * random() * social;
    const a = weights.alignment ?? 2 * random() * social;
    const c = weights.cohesion ?? 2 * random() * social;
    const f = weights.food ?? 2 * random();
    const e = weights.enemy ?? social;
    const w = weights.inertia ?? 0.9 - 0.5 * elapsed;

    for (let member = 0; member < positions.length; member++) {
      const position = positions[member];
      const step = steps[member];
      const neighbours = neighbourhood.gather(member, 0.25 + 2 * elapsed);
      if (neighbours === 0) {
        wander(position, step);
        continue;
      }
      for (let d = 0; d < position.length; d++) {
        const x = position[d];
        const separation = positionSum[d] - neighbours * x;
        const flocking = s * separation + (a * stepSum[d] + c * separation) / neighbours;
        const limit = LONGEST_STEP * (upper[d] - lower[d]);
        step[d] = clamp(flocking + f * (food[d] - x) + e * (enemy[d] + x) + w * step[d], -limit, limit);
        position[d] = clamp(x + step[d], lower[d], upper[d]);
      }
    }
  };
}
