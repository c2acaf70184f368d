import type { Swarm } from "../swarm/swarm.js";

/** The members near one dragonfly, as the sums of their positions and of their last steps. */
export class Neighbourhood {
  readonly positionSum: Float64Array;
  readonly stepSum: Float64Array;
  readonly #swarm: Swarm;
  readonly #steps: readonly Float64Array[];
  /** The member that the sums leave out, when they hold all the others. */
  #allBut = -1;

  constructor(swarm: Swarm, steps: readonly Float64Array[]) {
    this.#swarm = swarm;
    this.#steps = steps;
    this.positionSum = new Float64Array(swarm.lower.length);
    this.stepSum = new Float64Array(swarm.lower.length);
  }

  /** Sums over the others within `radius`, a share of the box, in every dimension. Returns how many they are. */
  gather(member: number, radius: number): number {
    const size = this.#steps.length;
    // Once everyone is a neighbour, the sums for one member differ from the last one's by two terms.
    if (radius >= 1 && member > 0 && this.#allBut === member - 1) {
      this.#add(member - 1, 1);
      this.#add(member, -1);
      this.#allBut = member;
      return size - 1;
    }
    this.positionSum.fill(0);
    this.stepSum.fill(0);
    let count = 0;
    for (let other = 0; other < size; other++) {
      if (other === member || (radius < 1 && !this.#areWithin(member, other, radius))) continue;
      this.#add(other, 1);
      count++;
    }
    this.#allBut = radius >= 1 ? member : -1;
    return count;
  }

  #areWithin(member: number, other: number, radius: number): boolean {
    const { lower, upper, positions } = this.#swarm;
    const here = positions[member];
    const there = positions[other];
    for (let d = 0; d < here.length; d++)
      if (Math.abs(here[d] - there[d]) > radius * (upper[d] - lower[d])) return false;
    return true;
  }

  #add(member: number, sign: number): void {
    const { positionSum, stepSum } = this;
    const position = this.#swarm.positions[member];
    const step = this.#steps[member];
    for (let d = 0; d < position.length; d++) {
      positionSum[d] += sign * position[d];
      stepSum[d] += sign * step[d];
    }
  }
}
