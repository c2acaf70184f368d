import { type Optimiser, scatter } from "../swarm/swarm.js";

/** Fresh random points at every iteration: the control that a swarm has to beat. */
export function randomSearch(): Optimiser {
  return { name: "random", start: (swarm) => () => scatter(swarm) };
}
