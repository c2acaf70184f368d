import type { MipModel, MipSolver } from "@skive/solver-adapters";

/** A minimisation as plain data. Names hold only letters, digits and underscores, never a user's text. */
export interface LinearModel {
  columns: NamedColumn[];
  rows: NamedRow[];
}

export interface NamedColumn {
  name: string;
  cost: number;
  lower: number;
  upper: number;
  integer?: boolean;
}

/** lower ≤ Σ values·columns ≤ upper. Either side may be infinite. */
export interface NamedRow {
  name: string;
  lower: number;
  upper: number;
  columns: number[];
  values: number[];
}

export type Term = readonly [column: number, value: number];

/** Returns the column's index. */
export function addColumn(model: LinearModel, column: NamedColumn): number {
  return model.columns.push(column) - 1;
}

/** Returns the row's index. */
export function addRow(
  model: LinearModel,
  name: string,
  lower: number,
  upper: number,
  terms: readonly Term[],
): number {
  const used = terms.filter(([, value]) => value !== 0);
  const [columns, values] = [used.map((term) => term[0]), used.map((term) => term[1])];
  return model.rows.push({ name, lower, upper, columns, values }) - 1;
}

/** Runs `work` on the model in a solver's memory, and frees it afterwards. */
export function withLoaded<T>(solver: MipSolver, model: LinearModel, work: (loaded: MipModel) => T): T {
  const loaded = solver.createModel();
  try {
    loaded.addColumns(model.columns);
    loaded.addRows(model.rows);
    return work(loaded);
  } finally {
    loaded.dispose();
  }
}
