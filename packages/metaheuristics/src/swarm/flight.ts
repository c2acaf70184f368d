import type { Random } from "@skive/core";
import { type Objective, type Optimiser, type Swarm, scatter, vectors } from "./swarm.js";

/** The size of a run. Every optimiser makes `swarmSize` × `iterations` evaluations. */
export interface Budget {
  /** 30 unless given. */
  swarmSize?: number;
  /** The first one evaluates the starting positions. 100 unless given. */
  iterations?: number;
}

export interface Landscape {
  objective: Objective;
  /** The box: one entry for each dimension. */
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
}

/** One run of an optimiser, an iteration at a time. */
export class Flight {
  readonly #objective: Objective;
  readonly #swarm: Swarm;
  readonly #move: (elapsed: number) => void;
  readonly iterations: number;
  iteration = 0;
  evaluations = 0;
  bestValue = Infinity;

  constructor(optimiser: Optimiser, landscape: Landscape, budget: Budget, random: Random) {
    const { swarmSize = 30, iterations = 100 } = budget;
    const [lower, upper] = [Float64Array.from(landscape.lower), Float64Array.from(landscape.upper)];
    checkBox(lower, upper);
    for (const [name, count] of Object.entries({ swarmSize, iterations })) {
      if (!Number.isInteger(count) || count < 1)
        throw new RangeError(`${name} is ${count}, and must be a whole number above 0.`);
    }
    const positions = vectors(swarmSize, lower.length);
    const [values, best] = [new Float64Array(swarmSize), new Float64Array(lower.length)];
    this.#swarm = { lower, upper, positions, values, best, random };
    scatter(this.#swarm);
    best.set(positions[0]);
    this.#objective = landscape.objective;
    this.#move = optimiser.start(this.#swarm);
    this.iterations = iterations;
  }

  get best(): Float64Array {
    return this.#swarm.best;
  }

  get finished(): boolean {
    return this.iteration === this.iterations;
  }

  advance(): void {
    const { positions, values, best } = this.#swarm;
    if (this.iteration > 0) this.#move(this.iteration / (this.iterations - 1));
    for (let member = 0; member < positions.length; member++) {
      const value = this.#objective(positions[member]);
      values[member] = Number.isNaN(value) ? Infinity : value;
      if (value < this.bestValue) {
        this.bestValue = value;
        best.set(positions[member]);
      }
    }
    this.evaluations += positions.length;
    this.iteration++;
  }
}

function checkBox(lower: Float64Array, upper: Float64Array): void {
  if (lower.length !== upper.length)
    throw new RangeError(`The box has ${lower.length} lower bounds and ${upper.length} upper bounds.`);
  const bad = lower.findIndex((least, d) => !(least <= upper[d] && Number.isFinite(upper[d] - least)));
  if (bad >= 0) {
    throw new RangeError(
      `Dimension ${bad} of the box runs from ${lower[bad]} to ${upper[bad]}. Give finite bounds, the lower first.`,
    );
  }
}
