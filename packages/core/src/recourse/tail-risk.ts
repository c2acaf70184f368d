import type { Problem } from "../problem/problem.js";
import type { Sample } from "../sampling/sample.js";

/** Each outcome's surplus and shortage cost, for these units of each product. */
export function outcomeCosts(problem: Problem, sample: Sample, made: ArrayLike<number>): Float64Array {
  const costs = new Float64Array(sample.weights.length);
  for (const [k, { onHand = 0, surplusCost = 0, shortageCost = 0 }] of problem.products.entries()) {
    const [demands, yields, units] = [sample.demands[k], sample.yields[k], made[k]];
    for (let s = 0; s < costs.length; s++) {
      const excess = onHand + yields[s] * units - demands[s];
      costs[s] += excess > 0 ? surplusCost * excess : -shortageCost * excess;
    }
  }
  return costs;
}

/** The chance of each outcome, given that it is among the worst 1 − level. */
export function tailChances(costs: Float64Array, weights: Float64Array, level: number): Float64Array {
  const tail = 1 - level;
  const threshold = valueAtRisk(costs, weights, tail);
  let [worse, tied] = [0, 0];
  for (let s = 0; s < costs.length; s++) {
    if (costs[s] > threshold) worse += weights[s];
    else if (costs[s] === threshold) tied += weights[s];
  }
  const tiedShare = Math.min(1, Math.max(0, tail - worse) / tied);
  return weights.map((weight, s) =>
    costs[s] < threshold ? 0 : (weight * (costs[s] > threshold ? 1 : tiedShare)) / tail,
  );
}

/** The mean cost of the worst 1 − level of outcomes. */
export function conditionalValueAtRisk(costs: Float64Array, weights: Float64Array, level: number): number {
  // Measured from the threshold, so that rounding in the weights cannot move a certain cost.
  const threshold = valueAtRisk(costs, weights, 1 - level);
  const excess = costs.reduce((sum, cost, s) => sum + weights[s] * Math.max(0, cost - threshold), 0);
  return threshold + excess / (1 - level);
}

/** The greatest cost with at least `tail` of the weight at or above it, by weighted quickselect. */
function valueAtRisk(costs: Float64Array, weights: Float64Array, tail: number): number {
  const open = new Int32Array(costs.length).map((_, s) => s);
  let size = open.length;
  let wanted = tail;
  for (;;) {
    const pivot = costs[open[size >> 1]];
    let [above, tied] = [0, 0];
    for (let n = 0; n < size; n++) {
      if (costs[open[n]] > pivot) above += weights[open[n]];
      else if (costs[open[n]] === pivot) tied += weights[open[n]];
    }
    const goUp = above >= wanted;
    if (!goUp && above + tied >= wanted) return pivot;
    if (!goUp) wanted -= above + tied;
    let kept = 0;
    for (let n = 0; n < size; n++)
      if (goUp ? costs[open[n]] > pivot : costs[open[n]] < pivot) open[kept++] = open[n];
    if (kept === 0) return pivot;
    size = kept;
  }
}
