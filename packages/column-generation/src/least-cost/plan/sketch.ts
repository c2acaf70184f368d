/** A convex cost as plain data: exact at the points `at`, which rise, and straight between and beyond them. */
export interface Sketch {
  at: number[];
  cost: number[];
  /** The quantity to aim for, when a unit costs its product's dual. */
  ideal: number;
}

export function costAt({ at, cost }: Sketch, made: number): number {
  let low = 0;
  let high = at.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (at[middle] <= made) low = middle;
    else high = middle;
  }
  return cost[low] + ((cost[high] - cost[low]) * (made - at[low])) / (at[high] - at[low]);
}

const EXACT_REACH = 4;
/** Nearer 1 gives a truer sketch, with more points. */
const STEP_GROWTH = 1.5;

/** Samples `cost` on [0, most], densely near each centre and ever more thinly away from it. */
export function sketch(
  cost: (made: number) => number,
  most: number,
  centres: number[],
  ideal: number,
): Sketch {
  const points = new Set([0, most]);
  for (const centre of new Set([ideal, ...centres])) {
    for (let step = 0; step <= most; step = step < EXACT_REACH ? step + 1 : Math.ceil(step * STEP_GROWTH)) {
      points.add(centre - step).add(centre + step);
    }
  }
  const at = [...points].filter((point) => point >= 0 && point <= most).sort((a, b) => a - b);
  // Past `most` the sketch is flat: a further unit saves nothing.
  return { at: [...at, most + 1], cost: [...at, most].map(cost), ideal };
}
