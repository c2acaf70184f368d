import { type Instance, type Lot, patternTotal, type Target } from "@skive/core";
import { type Column, columnKey } from "@skive/core/internal";
import { secondsUntil } from "@skive/search/internal";
import type { MipModel, MipSolver } from "@skive/solver-adapters";
import type { Master } from "../../loop/generate-columns.js";
import type { OutputDuals } from "../nodes/duals.js";
import { limitOn, type TreeNode } from "../nodes/tree-node.js";
import { pairsAllowed, pairsIn, type SubsetRowCut } from "./cuts.js";

/** Larger counts are scaled down to this, where the solver's absolute tolerances still hold. */
const LARGEST_COUNT = 2 ** 24;
/** Of an artificial unit, in units of the dearest product. */
const ARTIFICIAL_COST = 1000;
const COLUMNS_KEPT = { perItem: 3, besides: 200 };
const ROUNDING_NOISE = 1e-7;
const WORK_PER_SOLVE = 50_000;
/** So that the solver never gives up while the search still sees time left. */
const SOLVER_GRACE_MS = 2;
/** Times the columns kept. Higher prunes less often, and leaves each solve slower. */
const PRUNE_AT = 1.5;

export interface OutputSolution {
  /** Repeats are fractions. */
  lots: Lot[];
  value: number;
  duals: OutputDuals;
}

interface OutputColumn extends Column {
  readonly key: string;
  upper: number;
  /** The last solve that used it. */
  usedAt: number;
}

/**
 * The linear programme over the columns met so far. Its rows are the items, the products and then the cuts.
 * Its first columns are artificial, one for each product, so it always has a solution.
 */
export class OutputMaster implements Master<OutputDuals, Column, OutputSolution> {
  readonly #model: MipModel;
  readonly #keys = new Set<string>();
  readonly #dearest: number;
  #columns: OutputColumn[] = [];
  #focus: { node: TreeNode; targets: readonly Target[] } | undefined;
  #scale = 1;
  solves = 0;
  readonly cuts: SubsetRowCut[] = [];
  /** A measure of time that is the same on every run. */
  work = 0;

  constructor(
    readonly instance: Instance,
    solver: MipSolver,
  ) {
    const { stock, products } = instance;
    this.#dearest = Math.max(...products.map((product) => product.value));
    this.#model = solver.createModel();
    this.#model.addRows(Array(stock.length + products.length).fill({ lower: -Infinity, upper: Infinity }));
    const artificial = { cost: ARTIFICIAL_COST, lower: 0, upper: Infinity, values: [1] };
    this.#model.addColumns(products.map((_, k) => ({ ...artificial, rows: [stock.length + k] })));
  }

  add(columns: readonly Column[]): number {
    const { widths, products } = this.instance;
    const fresh: OutputColumn[] = [];
    for (const { pattern, product } of columns) {
      const key = columnKey({ pattern, product });
      if (this.#keys.has(key)) continue;
      this.#keys.add(key);
      const column = { pattern, product, key, upper: 0, usedAt: this.solves };
      column.upper = this.#upperOf(column);
      fresh.push(column);
      this.#columns.push(column);
    }
    this.#model.addColumns(
      fresh.map(({ pattern, product, upper }) => {
        const rows = [...pattern.items, widths.length + product];
        const values = [...pattern.counts, 1];
        for (const [n, cut] of this.cuts.entries()) {
          const pairs = pairsIn(pattern, cut);
          if (pairs === 0) continue;
          rows.push(widths.length + products.length + n);
          values.push(pairs);
        }
        return { cost: -products[product].value / this.#dearest, lower: 0, upper, rows, values };
      }),
    );
    return fresh.length;
  }

  /** They bind from the next `focus` on. */
  addCuts(cuts: readonly SubsetRowCut[]): void {
    const first = this.instance.products.length;
    this.cuts.push(...cuts);
    this.#model.addRows(
      cuts.map((cut) => {
        const pairs = this.#columns.map((column) => pairsIn(column.pattern, cut));
        const members = [...pairs.keys()].filter((n) => pairs[n] > 0);
        const [columns, values] = [members.map((n) => first + n), members.map((n) => pairs[n])];
        return { lower: -Infinity, upper: Infinity, columns, values };
      }),
    );
  }

  /** Turns the programme into that of a node. */
  focus(node: TreeNode, targets: readonly Target[]): void {
    const { stock, least, most } = node;
    this.#focus = { node, targets };
    const largest = stock.reduce((a, b) => Math.max(a, b), 1);
    const scale = 2 ** Math.max(0, Math.ceil(Math.log2(largest / LARGEST_COUNT)));
    this.#scale = scale;
    this.add([...node.caps.values()].filter((cap) => cap.repeat > 0));
    const upper = [...stock, ...most, ...this.cuts.map((cut) => pairsAllowed(stock, cut))].map(
      (n) => n / scale,
    );
    const lower = upper.map(() => -Infinity);
    for (const [k, units] of least.entries()) if (units > 0) lower[stock.length + k] = units / scale;
    this.#model.setRowBounds([...upper.keys()], lower, upper);

    const changed: number[] = [];
    const limits: number[] = [];
    for (const [n, column] of this.#columns.entries()) {
      const limit = this.#upperOf(column);
      if (limit === column.upper) continue;
      column.upper = limit;
      changed.push(least.length + n);
      limits.push(limit);
    }
    this.#model.setColumnBounds(changed, Array(limits.length).fill(0), limits);
  }

  solve(deadline: number): OutputSolution | undefined {
    const { products } = this.instance;
    const { values, duals } = this.#model.solve({
      simplex: "primal",
      timeLimit: secondsUntil(deadline + SOLVER_GRACE_MS),
    });
    this.solves++;
    this.work += WORK_PER_SOLVE + this.#model.rowCount * this.#model.columnCount;
    if (!values || !duals || !this.#focus) return undefined;

    const lots: Lot[] = [];
    let value = 0;
    for (let k = 0; k < products.length; k++)
      value -= ARTIFICIAL_COST * this.#dearest * values[k] * this.#scale;
    for (const [n, column] of this.#columns.entries()) {
      const repeat = values[products.length + n] * this.#scale;
      if (repeat < 1e-8 || column.upper === 0) continue;
      column.usedAt = this.solves;
      lots.push({ pattern: column.pattern, product: column.product, repeat });
      value += repeat * products[column.product].value;
    }
    const prices = this.#dualsOf(duals, this.#focus.node);
    this.#dropStale(prices);
    return { lots, value, duals: prices };
  }

  dispose(): void {
    this.#model.dispose();
  }

  /** The solver's duals in the values' own scale, less any noise of the wrong sign. */
  #dualsOf(duals: Float64Array, { least, most }: TreeNode): OutputDuals {
    const { stock, products } = this.instance;
    const prices = duals.map((dual) => -dual * this.#dearest);
    const atLeastZero = (price: number): number => Math.max(0, price);
    return {
      stock: prices.subarray(0, stock.length).map(atLeastZero),
      products: Float64Array.from(products, ({ value }, k) => {
        const price = prices[stock.length + k];
        if (price < 0 ? least[k] === 0 : most[k] === Infinity) return 0;
        // A dual that equals the value but for rounding would leave a column of free pieces worth something for
        // nothing, and the bound, which scales by the best ratio of value to price, would be infinite.
        return Math.abs(value - price) < ROUNDING_NOISE * value ? value : price;
      }),
      cuts: prices.subarray(stock.length + products.length).map(atLeastZero),
    };
  }

  #upperOf(column: OutputColumn): number {
    if (!this.#focus) return Infinity;
    const { node, targets } = this.#focus;
    return limitOn(column, column.key, node, this.instance.widths, targets) / this.#scale;
  }

  /** Keeps the programme small, by dropping the columns that are furthest from being used. */
  #dropStale(duals: OutputDuals): void {
    const { stock, products } = this.instance;
    const kept = COLUMNS_KEPT.perItem * stock.length + COLUMNS_KEPT.besides;
    if (this.#columns.length < PRUNE_AT * kept) return;
    const losses = this.#columns.map(({ pattern, product, upper, usedAt, key }) => {
      if (usedAt >= this.solves - 2 || this.#focus?.node.caps.has(key)) return 0;
      return upper === 0 ? Infinity : patternTotal(pattern, duals.stock) / products[product].value - 1;
    });
    const limit = Math.max(1e-7, Float64Array.from(losses).sort()[kept]);
    const stale = [...losses.keys()].filter((n) => losses[n] >= limit);
    for (const n of stale) this.#keys.delete(this.#columns[n].key);
    this.#columns = this.#columns.filter((_, n) => losses[n] < limit);
    this.#model.deleteColumns(stale.map((n) => products.length + n));
  }
}
