/** The coefficients of one row or column. */
export interface Entries {
  indices: readonly number[];
  values: readonly number[];
}

/** Entries in ascending order with repeats added up, as back ends need them. Indices must be below `count`. */
export function checkedEntries(
  count: number,
  indices: readonly number[] = [],
  values: readonly number[] = [],
): Entries {
  checkIndices(count, indices, values);
  values.forEach(checkCoefficient);
  if (isAscending(indices)) return { indices, values };
  const sums = new Map<number, number>();
  indices.forEach((index, at) => {
    sums.set(index, (sums.get(index) ?? 0) + values[at]);
  });
  const sorted = [...sums].sort(([a], [b]) => a - b);
  return { indices: sorted.map(([index]) => index), values: sorted.map(([, sum]) => sum) };
}

/** Each index must be below `count`, and each list must have one number for each index. */
export function checkIndices(
  count: number,
  indices: readonly number[],
  ...lists: (readonly number[])[]
): void {
  for (const index of indices) {
    if (!(Number.isInteger(index) && index >= 0 && index < count)) {
      throw new RangeError(`There is no row or column ${index}: the model has ${count}.`);
    }
  }
  for (const { length } of lists) {
    if (length !== indices.length)
      throw new RangeError(`${indices.length} indices came with ${length} numbers.`);
  }
}

export function checkCoefficient(value: number): void {
  if (!Number.isFinite(value)) throw new RangeError(`A cost or coefficient must be finite, not ${value}.`);
}

export function checkBounds(lower: number, upper: number): void {
  if (!(lower < Infinity && upper > -Infinity)) throw new RangeError(`${lower} to ${upper} are not bounds.`);
}

export function checkStart(columnCount: number, start: ArrayLike<number> | undefined): void {
  if (start && start.length !== columnCount) {
    throw new RangeError(`The start has ${start.length} values for ${columnCount} columns.`);
  }
}

export function isAscending(indices: readonly number[]): boolean {
  for (let at = 1; at < indices.length; at++) if (indices[at] <= indices[at - 1]) return false;
  return true;
}
