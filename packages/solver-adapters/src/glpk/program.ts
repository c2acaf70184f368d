import type { Entries } from "../model/checks.js";

export interface Bounds {
  lower: number;
  upper: number;
}

export interface Variable extends Bounds {
  cost: number;
  integer: boolean;
  entries: Entries;
}

/** A whole model as plain data, stored by column. */
export interface Program {
  rows: readonly Bounds[];
  columns: readonly Variable[];
}

const TOLERANCE = 1e-6;

/** The share of a row's largest term that rounding error may add to its tolerance. */
const ROUNDING = 1e-9;

export function objectiveOf({ columns }: Program, values: Float64Array): number {
  return columns.reduce((sum, { cost }, j) => sum + cost * values[j], 0);
}

export function isFeasible({ rows, columns }: Program, values: Float64Array): boolean {
  const sums = new Float64Array(rows.length);
  const sizes = new Float64Array(rows.length);
  columns.forEach(({ entries, integer }, j) => {
    if (values[j] === 0) return;
    entries.indices.forEach((row, at) => {
      const term = entries.values[at] * values[j];
      sums[row] += term;
      // Whole numbers add up exactly. Among billions, an allowance for them would pass a row that is a unit over.
      if (!(integer && Number.isSafeInteger(term))) sizes[row] = Math.max(sizes[row], Math.abs(term));
    });
  });
  return (
    rows.every((row, i) => isWithin(row, sums[i], sizes[i])) &&
    columns.every((column, j) => isWithin(column, values[j], column.integer ? 0 : Math.abs(values[j]))) &&
    columns.every(({ integer }, j) => !integer || Number.isInteger(values[j]))
  );
}

function isWithin({ lower, upper }: Bounds, value: number, size: number): boolean {
  const slack = TOLERANCE + ROUNDING * size;
  return value >= lower - slack && value <= upper + slack;
}

/** GLPK refuses an integer column whose bounds are not whole. */
export function withWholeBounds({ rows, columns }: Program): Program {
  const tighten = (column: Variable): Variable => ({
    ...column,
    lower: Math.ceil(column.lower - TOLERANCE),
    upper: Math.floor(column.upper + TOLERANCE),
  });
  return { rows, columns: columns.map((column) => (column.integer ? tighten(column) : column)) };
}

export function relaxationOf({ rows, columns }: Program): Program {
  return { rows, columns: columns.map((column) => ({ ...column, integer: false })) };
}

export function roundIntegers({ columns }: Program, values: ArrayLike<number>): Float64Array {
  return Float64Array.from(values, (value, j) => (columns[j].integer ? Math.round(value) + 0 : value));
}
