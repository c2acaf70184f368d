import type { Column, Row } from "../mip-solver.js";
import { costOf, type Example, satisfies } from "./contract-case.js";

export function continuous(cost: number, lower = 0, upper = Infinity): Column {
  return { cost, lower, upper };
}

export function integer(cost: number, lower = 0, upper = Infinity): Column {
  return { cost, lower, upper, integer: true };
}

/** A row with a coefficient for each of the first columns. */
export function row(lower: number, values: number[], upper: number): Row {
  return { lower, upper, columns: values.map((_, j) => j), values };
}

/** The optimum is −36 at (2, 6), with duals (0, −1.5, −1). */
export const WORKSHOP: Example = {
  columns: [continuous(-3), continuous(-5)],
  rows: [row(-Infinity, [1, 0], 4), row(-Infinity, [0, 2], 12), row(-Infinity, [3, 2], 18)],
};

/** Whole numbers from `least` to `most`, the same on every run. */
export function dice(seed: number): (least: number, most: number) => number {
  let state = seed;
  return (least, most) => {
    state = (state * 48271) % 2147483647;
    return least + (state % (most - least + 1));
  };
}

/**
 * A market split: pick columns so that each row meets its target, and pay for any miss. The targets come from a
 * hidden choice, so the optimum is `offset`, but branch and bound takes hours to find it. `start` picks nothing.
 */
export function marketSplit(offset = 0): Example & { start: number[] } {
  const [rowCount, picks] = [6, 50];
  const roll = dice(7);
  const hidden = Array.from({ length: picks }, () => roll(0, 1));
  const rows = Array.from({ length: rowCount }, (_, i) => {
    const weights = hidden.map(() => roll(0, 99));
    const target = weights.reduce((sum, weight, j) => sum + weight * hidden[j], 0);
    const misses = Array.from({ length: 2 * rowCount }, (_, k) =>
      k === 2 * i ? 1 : k === 2 * i + 1 ? -1 : 0,
    );
    return row(target, [...weights, ...misses], target);
  });
  return {
    columns: [
      ...hidden.map(() => integer(0, 0, 1)),
      ...rows.flatMap(() => [continuous(1), continuous(1)]),
      continuous(offset, 1, 1),
    ],
    rows,
    start: [...hidden.map(() => 0), ...rows.flatMap(({ lower }) => [lower, 0]), 1],
  };
}

/** The optimum of a model of bounded integer columns, by trying every point. Infinity when none is feasible. */
export function bruteForce(example: Example, chosen: number[] = []): number {
  const column = example.columns.at(chosen.length);
  if (!column) return satisfies(example, chosen) ? costOf(example, chosen) : Infinity;
  let best = Infinity;
  for (let x = column.lower; x <= column.upper; x++)
    best = Math.min(best, bruteForce(example, [...chosen, x]));
  return best;
}
