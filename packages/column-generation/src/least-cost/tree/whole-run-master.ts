import { setupCostOf, unitCostOf } from "@skive/core";
import { columnKey, sortedBy, sumOf } from "@skive/core/internal";
import { secondsUntil } from "@skive/search/internal";
import type { Column as LpColumn, MipModel, MipSolver } from "@skive/solver-adapters";
import type { LpSolution, Master } from "../../loop/generate-columns.js";
import { WHOLE_TOLERANCE } from "../../loop/rounding.js";
import { TrackedColumns } from "../../loop/tracked-columns.js";
import { artificialCost, type Duals, type Relaxation, servedBy } from "../bound/duals.js";
import { QuantityCosts } from "../bound/quantity-costs.js";
import { coefficientOf, isCut, type Limits, type RunRow, rangeOf, type WholeRun } from "./run-rows.js";

/** Past so many columns for each row, the dearer half are dropped. */
const COLUMNS_PER_ROW = 5;
const FEWEST_COLUMNS_KEPT = 300;
/** A solve takes about as long as this many of the pricer's steps, for each row times each column. */
const WORK_PER_CELL = 4;

export interface TreeDuals extends Duals {
  /** Of the master's `rows`: positive where one is held up, and negative where it is held down. */
  rows: number[];
}

export interface TreeSolution extends LpSolution<TreeDuals> {
  value: number;
  /** `share` is how many times the LP makes the whole run. */
  runs: (WholeRun & { share: number })[];
}

/** The LP whose columns are whole runs. The model's rows are the products, their costs, the stock and `rows`. */
export class WholeRunMaster implements Master<TreeDuals, WholeRun, TreeSolution> {
  readonly rows: RunRow[] = [];
  limits: Limits = new Map();
  /** Grows with the time spent, but is the same on every machine. */
  work = 0;
  readonly #model: MipModel;
  readonly #tracked: TrackedColumns;
  readonly #quantities: QuantityCosts;
  readonly #columns = new Map<string, WholeRun>();
  readonly #firstStockRow: number;
  readonly #modelRows: number[] = [];
  #simplex: "primal" | "dual" = "dual";

  /** `missingRunCost` is that of an artificial run, which keeps every node's LP feasible. */
  constructor(
    solver: MipSolver,
    private readonly relaxation: Relaxation,
    start: Duals,
    private readonly missingRunCost: number,
  ) {
    const { instance, secondStage } = relaxation;
    this.#model = solver.createModel();
    this.#tracked = new TrackedColumns(this.#model);
    this.#model.addRows(instance.products.map(() => ({ lower: 0, upper: 0 })));
    const prices = start.products.map((dual, k) => dual + start.plane.slopes[k]);
    this.#quantities = new QuantityCosts(this.#model, this.#tracked, secondStage, prices);
    this.#firstStockRow = this.#model.addRows(
      Array.from(instance.stock, (upper) => ({ lower: -Infinity, upper })),
    );
    const cost = artificialCost(relaxation, start);
    for (const [k, { least }] of secondStage.curves.entries()) {
      if (least > 0) this.#addSlack(cost, [k], [1]);
      for (const other of servedBy(instance, k)) if (other !== k) this.#addSlack(0, [k, other], [-1, 1]);
    }
  }

  addRow(row: RunRow): void {
    const counted = [...this.#columns.values()].filter((column) => coefficientOf(row, column) > 0);
    const columns = counted.map(this.#tracked.indexOf, this.#tracked);
    const values = counted.map((column) => coefficientOf(row, column));
    const index = this.#model.addRows([{ ...rangeOf(row, this.limits), columns, values }]);
    this.rows.push(row);
    this.#modelRows.push(index);
    if (!isCut(row)) this.#addSlack(this.missingRunCost, [index], [1]);
    this.#simplex = "dual";
  }

  /** Turns the LP into that of a node. */
  focus(limits: Limits): void {
    this.limits = limits;
    const ranges = this.rows.map((row) => rangeOf(row, limits));
    const [lowers, uppers] = [ranges.map(({ lower }) => lower), ranges.map(({ upper }) => upper)];
    this.#model.setRowBounds(this.#modelRows, lowers, uppers);
    this.#simplex = "dual";
  }

  add(columns: readonly WholeRun[]): number {
    const added = columns.filter(
      (column) => !this.#columns.has(keyOf(column)) && this.#columns.set(keyOf(column), column),
    );
    this.#tracked.add(added, added.map(this.#entriesOf, this));
    return added.length;
  }

  solve(deadline: number): TreeSolution | undefined {
    const { objective, values, duals } = this.#model.solve({
      timeLimit: secondsUntil(deadline),
      simplex: this.#simplex,
    });
    this.#simplex = "primal";
    this.work += WORK_PER_CELL * this.#model.rowCount * this.#model.columnCount;
    if (objective === null || !values || !duals) return undefined;
    const { stock, products } = this.relaxation.instance;
    const solution = {
      value: objective + this.#quantities.constant,
      // A dual of the wrong sign is the solver's noise, and would void the bound.
      duals: {
        stock: stock.map((pieces, item) =>
          pieces < Infinity ? Math.max(0, -duals[this.#firstStockRow + item]) : 0,
        ),
        setup: 0,
        products: products.map((_, k) => duals[k]),
        plane: this.#quantities.plane(duals),
        rows: this.rows.map((row, n) => {
          const [{ lower, upper }, dual] = [rangeOf(row, this.limits), duals[this.#modelRows[n]]];
          return Number.isFinite(dual > 0 ? lower : upper) ? dual : 0;
        }),
      },
      runs: [...this.#columns.values()].flatMap((column) => {
        const share = values[this.#tracked.indexOf(column)];
        return share > WHOLE_TOLERANCE ? { ...column, share } : [];
      }),
      isStale: this.#quantities.refine(values, duals),
    };
    this.#prune(duals);
    return solution;
  }

  dispose(): void {
    this.#model.dispose();
  }

  #addSlack(cost: number, rows: number[], values: number[]): void {
    const column = { cost, lower: 0, upper: Infinity, rows, values };
    this.#tracked.add([column], [column]);
  }

  #prune(duals: Float64Array): void {
    const most = Math.max(FEWEST_COLUMNS_KEPT, COLUMNS_PER_ROW * this.#model.rowCount);
    if (this.#columns.size <= most) return;
    const priced = Array.from(this.#columns.values(), (column) => {
      const { cost, rows, values } = this.#entriesOf(column);
      return { column, reducedCost: cost - sumOf(rows, (row, n) => duals[row] * values[n]) };
    });
    const dropped = sortedBy(priced, ({ reducedCost }) => reducedCost)
      .slice(most >> 1)
      .flatMap(({ column, reducedCost }) => (reducedCost > WHOLE_TOLERANCE ? column : []));
    this.#tracked.delete(dropped);
    for (const column of dropped) this.#columns.delete(keyOf(column));
  }

  #entriesOf(column: WholeRun): LpColumn & { rows: number[]; values: number[] } {
    const { instance } = this.relaxation;
    const { pattern, product, run } = column;
    const rows = [product, ...pattern.items.map((item) => this.#firstStockRow + item)];
    const values = [run, ...pattern.counts.map((count) => count * run)];
    for (const [n, row] of this.rows.entries()) {
      const value = coefficientOf(row, column);
      if (value === 0) continue;
      rows.push(this.#modelRows[n]);
      values.push(value);
    }
    const cost = setupCostOf(instance, pattern) + run * unitCostOf(instance, pattern);
    return { cost, lower: 0, upper: Infinity, rows, values };
  }
}

function keyOf(column: WholeRun): string {
  return `${column.run}×${columnKey(column)}`;
}
