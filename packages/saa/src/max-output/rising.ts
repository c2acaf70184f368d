/** The list in order of a key that is worked out once for each entry, and so may be random. */
export function rising<T>(list: readonly T[], keyOf: (entry: T) => number): T[] {
  return list
    .map((entry) => ({ entry, key: keyOf(entry) }))
    .sort((a, b) => a.key - b.key)
    .map(({ entry }) => entry);
}
