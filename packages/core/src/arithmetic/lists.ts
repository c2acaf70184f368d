export function sumOf<T>(list: ArrayLike<T>, of: (entry: T, index: number) => number): number {
  let sum = 0;
  for (let n = 0; n < list.length; n++) sum += of(list[n], n);
  return sum;
}

/** −Infinity for an empty list. Unlike `Math.max(...list)`, it takes a list of any length. */
export function maxOf<T>(list: ArrayLike<T>, of: (entry: T, index: number) => number): number {
  let most = -Infinity;
  for (let n = 0; n < list.length; n++) most = Math.max(most, of(list[n], n));
  return most;
}

export function minOf<T>(list: ArrayLike<T>, of: (entry: T, index: number) => number): number {
  return -maxOf(list, (entry, n) => -of(entry, n));
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

/** In rising order of a key that is worked out once for each entry, and so may be random. */
export function sortedBy<T>(list: Iterable<T>, keyOf: (entry: T) => number): T[] {
  return Array.from(list, (entry) => ({ entry, key: keyOf(entry) }))
    .sort((a, b) => a.key - b.key)
    .map(({ entry }) => entry);
}
