/** How many entries of a rising list are at most `limit`. */
export function countAtMost(rising: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The least whole n in [low, high] that passes a test which, once passed, stays passed. `high` if none does. */
export function leastPassing(low: number, high: number, passes: (n: number) => boolean): number {
  // Galloping first keeps the cost in step with the answer, however large `high` is.
  let [from, to] = [low, low];
  for (let step = 1; to < high && !passes(to); step *= 2) [from, to] = [to + 1, Math.min(high, to + step)];
  while (from < to) {
    const middle = Math.floor((from + to) / 2);
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return to;
}
