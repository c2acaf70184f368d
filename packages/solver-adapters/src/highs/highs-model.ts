import type { Model } from "highs";
import type { Column, MipModel, MipOptions, MipSolution, Row } from "../mip-solver.js";
import { checkCoefficient, checkedEntries, checkIndices, checkStart } from "../model/checks.js";
import { solutionWithoutColumns, unproven } from "../model/solutions.js";
import { boundChange, boundsOf, compress, inOrder, setOf } from "./arrays.js";
import { HighsRunner } from "./highs-runner.js";
import { isTooWide, solveInDigits, wideIntegers } from "./wide-integers.js";

const INTEGER = 1;

/** A model that lives in HiGHS's own memory, so it keeps its basis between solves. */
export class HighsModel implements MipModel {
  readonly #model: Model;
  readonly #runner: HighsRunner;
  #kinds: ("continuous" | "integer" | "switch")[] = [];
  /** The largest coefficient that a 0-or-1 column has had. */
  #bigM = 0;
  rowCount = 0;

  constructor(model: Model) {
    this.#model = model;
    this.#runner = new HighsRunner(model);
  }

  get columnCount(): number {
    return this.#kinds.length;
  }

  addRows(rows: readonly Row[]): number {
    const first = this.rowCount;
    if (rows.length === 0) return first;
    const entries = rows.map(({ columns, values }) => checkedEntries(this.columnCount, columns, values));
    this.#model.addRows({
      ...boundsOf(rows),
      matrix: { format: "csr", numRows: rows.length, numCols: this.columnCount, ...compress(entries) },
    });
    for (const { indices, values } of entries) {
      for (let at = 0; at < indices.length; at++) this.#noteCoefficient(indices[at], values[at]);
    }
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
    columns.forEach(({ integer, upper }, at) => {
      this.#kinds.push(integer ? (upper <= 1 ? "switch" : "integer") : "continuous");
      if (!integer) return;
      integers.push(first + at);
      for (const value of entries[at].values) this.#noteCoefficient(first + at, value);
    });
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
    this.#kinds = this.#kinds.filter((_, column) => !deleted.has(column));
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
    if (this.#kinds.every((kind) => kind === "continuous")) return this.#runner.solveLp(options);
    const isInteger = this.#kinds.map((kind) => kind !== "continuous");
    const wide = wideIntegers(this.#model, isInteger, this.rowCount);
    if (wide.length === 0) return this.#runner.solveMip(options, isInteger, this.#bigM, "choose");
    const solution = solveInDigits(this.#model, this, wide, options.start, (start) =>
      this.#runner.solveMip({ ...options, start }, isInteger, this.#bigM, "off"),
    );
    // Among such numbers a double is coarser than HiGHS's tolerances, and its search can cut off the optimum.
    const { values } = solution;
    return !values || wide.some(({ column }) => isTooWide(values[column])) ? unproven(solution) : solution;
  }

  dispose(): void {
    this.#model.dispose();
  }

  #noteCoefficient(column: number, value: number): void {
    if (this.#kinds[column] === "switch") this.#bigM = Math.max(this.#bigM, Math.abs(value));
  }

  #rowBounds(): Row[] {
    if (this.rowCount === 0) return [];
    const { lower, upper } = this.#model.getRows({ kind: "range", from: 0, to: this.rowCount - 1 });
    return Array.from(lower, (_, row) => ({ lower: lower[row], upper: upper[row] }));
  }
}
