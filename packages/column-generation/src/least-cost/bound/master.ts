import { type Lot, setupCostOf, stockLeft, unitCostOf, unitsMade } from "@skive/core";
import { type Column, columnKey, sortedBy, sumOf } from "@skive/core/internal";
import { secondsUntil } from "@skive/search/internal";
import type { Column as LpColumn, MipModel, MipSolver } from "@skive/solver-adapters";
import type { LpSolution, Master } from "../../loop/generate-columns.js";
import { WHOLE_TOLERANCE } from "../../loop/rounding.js";
import { TrackedColumns } from "../../loop/tracked-columns.js";
import { type Duals, type Relaxation, reducedCost, runOf } from "./duals.js";
import { type Pool, PooledRows } from "./pooled-rows.js";
import { QuantityCosts } from "./quantity-costs.js";
import { ItemRows, type StockRows } from "./stock-rows.js";

/** Past so many columns, the dearer half are dropped. Fewer make each solve quicker, and need more rounds. */
const COLUMNS_KEPT = { least: 1000, perRow: 6 };

interface RunColumn extends Column {
  run: number;
}

export interface RunSolution extends LpSolution<Duals> {
  value: number;
  /** `repeat` is fractional here. */
  lots: (Lot & RunColumn)[];
  /** Units of service minimums that no column supplies. */
  artificial: number;
}

/** The LP over the columns found so far, with each set-up spread over its pattern's longest run. */
export class RunMaster implements Master<Duals, Column, RunSolution> {
  readonly #model: MipModel;
  readonly #tracked: TrackedColumns;
  readonly #quantities: QuantityCosts;
  readonly #columns = new Map<string, RunColumn>();
  readonly #stockRows: StockRows;
  readonly #setupRow: number | undefined;
  readonly #artificials: LpColumn[];
  readonly #fixed: number[];
  #simplex: "primal" | "dual" = "dual";

  /** `fix` replaces `relaxation` with the problem that remains. With `pools`, the items of each share a row. */
  constructor(
    solver: MipSolver,
    public relaxation: Relaxation,
    start: Duals,
    pools?: readonly Pool[],
  ) {
    const { instance, secondStage } = relaxation;
    this.#fixed = instance.products.map(() => 0);
    this.#model = solver.createModel();
    this.#tracked = new TrackedColumns(this.#model);
    this.#model.addRows(instance.products.map(() => ({ lower: 0, upper: 0 })));
    if (instance.maxSetups < Infinity)
      this.#setupRow = this.#model.addRows([{ lower: -Infinity, upper: instance.maxSetups }]);
    const prices = start.products.map((dual, k) => dual + start.plane.slopes[k]);
    this.#quantities = new QuantityCosts(this.#model, this.#tracked, secondStage, prices);
    this.#artificials = secondStage.curves.flatMap(({ least }, k) =>
      least > 0 ? [{ cost: 0, lower: 0, upper: Infinity, rows: [k], values: [1] }] : [],
    );
    this.#tracked.add(this.#artificials, this.#artificials);
    this.#stockRows = pools
      ? new PooledRows(this.#model, this.#tracked, instance, pools)
      : new ItemRows(this.#model, instance.stock);
  }

  get columns(): RunColumn[] {
    return [...this.#columns.values()];
  }

  get rowCount(): number {
    return this.#model.rowCount;
  }

  setArtificialCost(cost: number): void {
    this.#tracked.setCosts(this.#artificials, () => cost);
  }

  /** Takes a limit on the units of all products together that every plan keeps to. */
  limitUnits(most: number): void {
    this.#quantities.limitTotal(most);
    this.#simplex = "dual";
  }

  add(columns: readonly Column[]): number {
    const added: RunColumn[] = [];
    for (const { pattern, product } of columns) {
      const column = { pattern, product, run: runOf(this.relaxation, { pattern, product }) };
      if (this.#columns.has(columnKey(column)) || column.run < 1) continue;
      this.#columns.set(columnKey(column), column);
      added.push(column);
    }
    this.#stockRows.admit(added.flatMap(({ pattern }) => pattern.items));
    this.#tracked.add(added, added.map(this.#coefficientsOf, this));
    return added.length;
  }

  solve(deadline: number): RunSolution | undefined {
    const options = { timeLimit: secondsUntil(deadline), simplex: this.#simplex };
    const { objective, values, duals } = this.#model.solve(options);
    this.#simplex = "primal";
    if (objective === null || !values || !duals) return undefined;
    const valueAt = (column: object): number => values[this.#tracked.indexOf(column)];
    const used = this.columns.filter((column) => valueAt(column) > WHOLE_TOLERANCE);
    const solution = {
      value: objective + this.#quantities.constant,
      duals: {
        stock: this.#stockRows.itemDuals(duals),
        setup: this.#setupRow === undefined ? 0 : Math.max(0, -duals[this.#setupRow]),
        products: this.#fixed.map((_, k) => duals[k]),
        plane: this.#quantities.plane(duals),
      },
      lots: used.map((column) => ({ ...column, repeat: valueAt(column) })),
      artificial: sumOf(this.#artificials, valueAt),
      isStale: this.#quantities.refine(values, duals),
    };
    this.#prune(solution.duals);
    return solution;
  }

  /** Commits to whole lots. From then on the LP guides a dive, and bounds nothing. */
  fix(lots: readonly Lot[]): void {
    const { instance } = this.relaxation;
    const made = unitsMade(instance, lots);
    const [stock, maxSetups] = [stockLeft(instance, lots), instance.maxSetups - lots.length];
    const caps = this.relaxation.caps.map((cap, k) => Math.max(1, cap - made[k]));
    this.relaxation = { ...this.relaxation, caps, instance: { ...instance, stock, maxSetups } };

    this.#stockRows.limit(stock);
    if (this.#setupRow !== undefined) this.#model.setRowBounds([this.#setupRow], [-Infinity], [maxSetups]);
    for (const [k, units] of made.entries()) this.#fixed[k] += units;
    const balances = this.#fixed.map((units) => -units);
    this.#model.setRowBounds([...balances.keys()], balances, balances);

    const shortened = this.columns.filter((column) => runOf(this.relaxation, column) < column.run);
    for (const column of shortened) column.run = runOf(this.relaxation, column);
    const [usable, spent] = [shortened.filter(({ run }) => run >= 1), shortened.filter(({ run }) => run < 1)];
    this.#tracked.setCosts(usable, (column) => this.#costOf(column));
    this.#tracked.setUpper(spent, () => 0);
    this.#simplex = "dual";
  }

  dispose(): void {
    this.#model.dispose();
  }

  #prune(duals: Duals): void {
    const most = Math.max(COLUMNS_KEPT.least, COLUMNS_KEPT.perRow * this.rowCount);
    if (this.#columns.size <= most) return;
    const costOf = (column: Column): number => reducedCost(this.relaxation, column, duals);
    const dearerHalf = sortedBy(this.columns, costOf).slice(most >> 1);
    const dropped = dearerHalf.filter((column) => costOf(column) > 1e-6);
    this.#tracked.delete(dropped);
    for (const column of dropped) this.#columns.delete(columnKey(column));
  }

  #costOf({ pattern, run }: RunColumn): number {
    const { instance } = this.relaxation;
    const cost = unitCostOf(instance, pattern) + setupCostOf(instance, pattern) / run;
    return cost - this.#stockRows.paidElsewhere(pattern);
  }

  #coefficientsOf(column: RunColumn): LpColumn {
    const { pattern, product, run } = column;
    const entries = [[product, 1]];
    if (this.#setupRow !== undefined) entries.push([this.#setupRow, 1 / run]);
    entries.push(...this.#stockRows.entriesOf(pattern));
    return {
      cost: this.#costOf(column),
      lower: 0,
      upper: Infinity,
      rows: entries.map(([row]) => row),
      values: entries.map(([, value]) => value),
    };
  }
}
