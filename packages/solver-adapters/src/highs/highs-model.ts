import type { IndexSelection, Model, SparseMatrix } from "highs";
import type { Column, MipModel, MipOptions, MipSolution, Row } from "../mip-solver.js";
import {
  checkBounds,
  checkCoefficient,
  checkedEntries,
  checkIndices,
  checkStart,
  type Entries,
  isAscending,
} from "../model/checks.js";
import { solutionWithoutColumns } from "../model/solutions.js";
import { HighsRunner } from "./highs-runner.js";

const INTEGER = 1;

/** A model that lives in HiGHS's own memory, so it keeps its basis between solves. */
export class HighsModel implements MipModel {
  readonly #model: Model;
  readonly #runner: HighsRunner;
  #isInteger: boolean[] = [];
  rowCount = 0;

  constructor(model: Model) {
    this.#model = model;
    this.#runner = new HighsRunner(model);
  }

  get columnCount(): number {
    return this.#isInteger.length;
  }

  addRows(rows: readonly Row[]): number {
    const first = this.rowCount;
    if (rows.length === 0) return first;
    const entries = rows.map(({ columns, values }) => checkedEntries(this.columnCount, columns, values));
    this.#model.addRows({
      ...boundsOf(rows),
      matrix: { format: "csr", numRows: rows.length, numCols: this.columnCount, ...compress(entries) },
    });
    this.rowCount += rows.length;
    return first;
  }

  addColumns(columns: readonly Column[]): number {
    const first = this.columnCount;
    if (columns.length === 0) return first;
    const entries = columns.map(({ rows, values }) => checkedEntries(this.rowCount, rows, values));
    const cost = new Float64Array(columns.map((column) => column.cost));
    cost.forEach(checkCoefficient);
    this.#model.addCols({
      cost,
      ...boundsOf(columns),
      matrix: { format: "csc", numRows: this.rowCount, numCols: columns.length, ...compress(entries) },
    });
    const integers: number[] = [];
    for (const { integer = false } of columns) {
      if (integer) integers.push(this.columnCount);
      this.#isInteger.push(integer);
    }
    if (integers.length > 0) {
      this.#model.changeColsIntegrality(setOf(integers), new Int32Array(integers.length).fill(INTEGER));
    }
    return first;
  }

  deleteColumns(columns: readonly number[]): void {
    checkIndices(this.columnCount, columns);
    if (columns.length === 0) return;
    this.#model.deleteCols(setOf(inOrder(columns)[0]));
    const deleted = new Set(columns);
    this.#isInteger = this.#isInteger.filter((_, column) => !deleted.has(column));
  }

  setColumnBounds(columns: readonly number[], lower: readonly number[], upper: readonly number[]): void {
    const change = boundChange(this.columnCount, columns, lower, upper);
    if (columns.length > 0) this.#model.changeColsBounds(...change);
  }

  setRowBounds(rows: readonly number[], lower: readonly number[], upper: readonly number[]): void {
    const change = boundChange(this.rowCount, rows, lower, upper);
    if (rows.length > 0) this.#model.changeRowsBounds(...change);
  }

  setCosts(columns: readonly number[], costs: readonly number[]): void {
    checkIndices(this.columnCount, columns, costs);
    costs.forEach(checkCoefficient);
    const [indices, ordered] = inOrder(columns, costs);
    if (columns.length > 0) this.#model.changeColsCost(setOf(indices), ordered);
  }

  solve(options: MipOptions = {}): MipSolution {
    checkStart(this.columnCount, options.start);
    if (this.columnCount === 0) return solutionWithoutColumns(this.#rowBounds());
    if (!this.#isInteger.includes(true)) return this.#runner.solveLp(options);
    return this.#runner.solveMip(options, this.#isInteger);
  }

  dispose(): void {
    this.#model.dispose();
  }

  #rowBounds(): Row[] {
    if (this.rowCount === 0) return [];
    const { lower, upper } = this.#model.getRows({ kind: "range", from: 0, to: this.rowCount - 1 });
    return Array.from(lower, (_, row) => ({ lower: lower[row], upper: upper[row] }));
  }
}

function boundsOf(lines: readonly (Row | Column)[]): { lower: Float64Array; upper: Float64Array } {
  for (const { lower, upper } of lines) checkBounds(lower, upper);
  return {
    lower: new Float64Array(lines.map((line) => line.lower)),
    upper: new Float64Array(lines.map((line) => line.upper)),
  };
}

function compress(lines: readonly Entries[]): Pick<SparseMatrix, "starts" | "indices" | "values"> {
  const starts = new Int32Array(lines.length + 1);
  for (let at = 0; at < lines.length; at++) starts[at + 1] = starts[at] + lines[at].indices.length;
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  lines.forEach((line, at) => {
    indices.set(line.indices, starts[at]);
    values.set(line.values, starts[at]);
  });
  return { starts, indices, values };
}

function boundChange(
  count: number,
  indices: readonly number[],
  lower: readonly number[],
  upper: readonly number[],
): [IndexSelection, readonly number[], readonly number[]] {
  checkIndices(count, indices, lower, upper);
  for (let at = 0; at < indices.length; at++) checkBounds(lower[at], upper[at]);
  const ordered = inOrder(indices, lower, upper);
  return [setOf(ordered[0]), ordered[1], ordered[2]];
}

/** HiGHS wants indices ascending and distinct. Of two changes to one index, the later stands. */
function inOrder(...lists: (readonly number[])[]): (readonly number[])[] {
  const [indices] = lists;
  if (isAscending(indices)) return lists;
  const lastPlaces = new Map(indices.map((index, at) => [index, at]));
  const places = [...lastPlaces.values()].sort((a, b) => indices[a] - indices[b]);
  return lists.map((list) => places.map((at) => list[at]));
}

function setOf(indices: readonly number[]): IndexSelection {
  return { kind: "set", indices };
}
