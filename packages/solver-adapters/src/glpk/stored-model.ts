import type { Column, MipModel, MipOptions, MipSolution, Row } from "../mip-solver.js";
import { checkBounds, checkCoefficient, checkedEntries, checkIndices, checkStart } from "../model/checks.js";
import type { Bounds, Program, Variable } from "./program.js";

type StoredColumn = Variable & { entries: { indices: number[]; values: number[] } };

/** Imitates a kept model for a back end that must be handed the whole program at every solve. */
export class StoredModel implements MipModel {
  readonly #solve: (program: Program, options: MipOptions) => MipSolution;
  #rows: Bounds[] = [];
  #columns: StoredColumn[] = [];

  constructor(solve: (program: Program, options: MipOptions) => MipSolution) {
    this.#solve = solve;
  }

  get columnCount(): number {
    return this.#columns.length;
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  addRows(rows: readonly Row[]): number {
    const first = this.rowCount;
    const entries = rows.map(({ columns, values }) => checkedEntries(this.columnCount, columns, values));
    for (const { lower, upper } of rows) checkBounds(lower, upper);
    rows.forEach(({ lower, upper }, i) => {
      this.#rows.push({ lower, upper });
      entries[i].indices.forEach((column, at) => {
        this.#columns[column].entries.indices.push(first + i);
        this.#columns[column].entries.values.push(entries[i].values[at]);
      });
    });
    return first;
  }

  addColumns(columns: readonly Column[]): number {
    const first = this.columnCount;
    const added = columns.map(({ cost, lower, upper, integer = false, ...column }) => {
      checkCoefficient(cost);
      checkBounds(lower, upper);
      const { indices, values } = checkedEntries(this.rowCount, column.rows, column.values);
      return { cost, lower, upper, integer, entries: { indices: [...indices], values: [...values] } };
    });
    for (const column of added) this.#columns.push(column);
    return first;
  }

  deleteColumns(columns: readonly number[]): void {
    checkIndices(this.columnCount, columns);
    const deleted = new Set(columns);
    this.#columns = this.#columns.filter((_, column) => !deleted.has(column));
  }

  setColumnBounds(columns: readonly number[], lower: readonly number[], upper: readonly number[]): void {
    setBounds(this.#columns, columns, lower, upper);
  }

  setRowBounds(rows: readonly number[], lower: readonly number[], upper: readonly number[]): void {
    setBounds(this.#rows, rows, lower, upper);
  }

  setCosts(columns: readonly number[], costs: readonly number[]): void {
    checkIndices(this.columnCount, columns, costs);
    costs.forEach(checkCoefficient);
    columns.forEach((column, at) => {
      this.#columns[column].cost = costs[at];
    });
  }

  solve(options: MipOptions = {}): MipSolution {
    checkStart(this.columnCount, options.start);
    return this.#solve({ rows: this.#rows, columns: this.#columns }, options);
  }

  dispose(): void {
    this.#rows = [];
    this.#columns = [];
  }
}

function setBounds(
  lines: readonly Bounds[],
  indices: readonly number[],
  lower: readonly number[],
  upper: readonly number[],
): void {
  checkIndices(lines.length, indices, lower, upper);
  for (let at = 0; at < indices.length; at++) checkBounds(lower[at], upper[at]);
  indices.forEach((index, at) => {
    lines[index].lower = lower[at];
    lines[index].upper = upper[at];
  });
}
