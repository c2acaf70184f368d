/** The largest problem that is accepted. Within these, widths and counts stay exact in a double. */
export const LIMITS = {
  items: 20_000,
  products: 500,
  scenarios: 200_000,
  empiricalValues: 200_000,
  /** Pieces of one item, units on hand, and any figure of a demand. */
  count: 1e10,
  width: 1e9,
  decimalPlaces: 6,
  cost: 1e12,
  textLength: 1000,
  /** In place of those above, for a problem that cuts. A result lists every segment of a bar and of a unit. */
  cutting: { items: 20_000, products: 1000, zones: 1000, segmentsPerBar: 10_000, segmentsPerUnit: 1000 },
} as const;
