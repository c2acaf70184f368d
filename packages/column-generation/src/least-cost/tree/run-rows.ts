import type { Column } from "@skive/core/internal";

/** A whole run: one set-up and `run` units. Its product is the widest that it makes. */
export interface WholeRun extends Column {
  run: number;
}

/** The number of runs of at least `from` units, of one product or of all. It is whole in every plan. */
export interface RunCount {
  product: number | undefined;
  from: number;
}

/**
 * A rounding cut. Share an item's stock into `parts` equal parts, and let each piece in a pattern count the parts
 * that its run takes more than. Each counts less than it takes, so a plan counts `parts` − 1 at most.
 */
export interface StockCut {
  item: number;
  stock: number;
  parts: number;
}

export type RunRow = RunCount | StockCut;

export interface Range {
  lower: number;
  upper: number;
}

/** What a node asks of the counts. A count that is left out is free. */
export type Limits = ReadonlyMap<RunCount, Range>;

export function isCut(row: RunRow): row is StockCut {
  return "item" in row;
}

export function rangeOf(row: RunRow, limits: Limits): Range {
  if (isCut(row)) return { lower: -Infinity, upper: row.parts - 1 };
  return limits.get(row) ?? { lower: -Infinity, upper: Infinity };
}

export function partsExceeded({ stock, parts }: StockCut, run: number): number {
  return Math.ceil((parts * run) / stock) - 1;
}

export function isCounted(count: RunCount, product: number, run: number): boolean {
  return run >= count.from && (count.product ?? product) === product;
}

export function coefficientOf(row: RunRow, { pattern, product, run }: WholeRun): number {
  if (!isCut(row)) return isCounted(row, product, run) ? 1 : 0;
  const place = pattern.items.indexOf(row.item);
  return place < 0 ? 0 : pattern.counts[place] * partsExceeded(row, run);
}

/** The run lengths after which a row's coefficients change. */
export function breakpointsOf(row: RunRow): number[] {
  if (!isCut(row)) return [row.from - 1];
  return Array.from({ length: row.parts - 1 }, (_, n) => Math.floor(((n + 1) * row.stock) / row.parts));
}
