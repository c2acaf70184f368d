import { type Cover, type Instance, type Lot, patternTotal, type Target } from "@skive/core";
import type { MipModel, MipSolver } from "@skive/solver-adapters";
import { secondsUntil } from "../work.js";
import { type Cut, pairsAllowed, pairsIn } from "./cuts.js";
import type { Duals } from "./duals.js";
import { coverKey, limitOn, type Subproblem } from "./subproblem.js";

/** Larger counts are scaled down to this, where the solver's absolute tolerances still hold. */
const LARGEST_COUNT = 2 ** 24;
/** What a missing unit of a product that is held up costs, in units of the dearest product. */
const LACK_PENALTY = 1000;
const COLUMNS_KEPT = { perItem: 3, besides: 200 };
const SPECK = 1e-7;
const WORK_PER_SOLVE = 50_000;

export interface MasterSolution {
  /** Repeats are fractions. */
  lots: Lot[];
  value: number;
  duals: Duals;
}

interface Column extends Cover {
  readonly key: string;
  upper: number;
  /** The last solve that used it. */
  usedAt: number;
}

/**
 * The linear programme over the covers met so far. Its rows are the items, the products and then the cuts.
 * Its first columns let each product fall short of its least, at a price, so it always has a solution.
 */
export class Master {
  readonly #model: MipModel;
  readonly #keys = new Set<string>();
  readonly #dearest: number;
  #columns: Column[] = [];
  #focus: { subproblem: Subproblem; targets: readonly Target[] } | undefined;
  #scale = 1;
  solves = 0;
  readonly cuts: Cut[] = [];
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
    this.#model.addColumns(
      products.map((_, k) => ({
        cost: LACK_PENALTY,
        lower: 0,
        upper: Infinity,
        rows: [stock.length + k],
        values: [1],
      })),
    );
  }

  get covers(): readonly Cover[] {
    return this.#columns;
  }

  /** Says how many of the covers were new. */
  add(covers: readonly Cover[]): number {
    const { widths, products } = this.instance;
    const fresh: Column[] = [];
    for (const { pattern, product } of covers) {
      const key = coverKey({ pattern, product });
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
  addCuts(cuts: readonly Cut[]): void {
    const first = this.instance.products.length;
    this.cuts.push(...cuts);
    this.#model.addRows(
      cuts.map((cut) => {
        const pairs = this.#columns.map((column) => pairsIn(column.pattern, cut));
        const members = [...pairs.keys()].filter((n) => pairs[n] > 0);
        return {
          lower: -Infinity,
          upper: Infinity,
          columns: members.map((n) => first + n),
          values: members.map((n) => pairs[n]),
        };
      }),
    );
  }

  /** Turns the programme into that of a subproblem. */
  focus(subproblem: Subproblem, targets: readonly Target[]): void {
    const { stock, least, most } = subproblem;
    this.#focus = { subproblem, targets };
    const largest = stock.reduce((a, b) => Math.max(a, b), 1);
    const scale = 2 ** Math.max(0, Math.ceil(Math.log2(largest / LARGEST_COUNT)));
    this.#scale = scale;
    this.add([...subproblem.caps.values()].filter((cap) => cap.repeat > 0));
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
    this.#model.setColumnBounds(
      changed,
      limits.map(() => 0),
      limits,
    );
  }

  /** Undefined when the solver ran out of time or into trouble. */
  solve(deadline: number): MasterSolution | undefined {
    const { products } = this.instance;
    const { values, duals } = this.#model.solve({ simplex: "primal", timeLimit: secondsUntil(deadline) });
    this.solves++;
    this.work += WORK_PER_SOLVE + this.#model.rowCount * this.#model.columnCount;
    if (!values || !duals || !this.#focus) return undefined;

    const lots: Lot[] = [];
    let value = 0;
    for (let k = 0; k < products.length; k++) value -= LACK_PENALTY * this.#dearest * values[k] * this.#scale;
    for (const [n, column] of this.#columns.entries()) {
      const repeat = values[products.length + n] * this.#scale;
      if (repeat < 1e-8 || column.upper === 0) continue;
      column.usedAt = this.solves;
      lots.push({ pattern: column.pattern, product: column.product, repeat });
      value += repeat * products[column.product].value;
    }
    const prices = this.#pricesOf(duals, this.#focus.subproblem);
    this.#dropStale(prices);
    return { lots, value, duals: prices };
  }

  dispose(): void {
    this.#model.dispose();
  }

  /** The solver's duals as prices, less any noise of the wrong sign. */
  #pricesOf(duals: Float64Array, { least, most }: Subproblem): Duals {
    const { stock, products } = this.instance;
    const prices = duals.map((dual) => -dual * this.#dearest);
    const atLeastZero = (price: number): number => Math.max(0, price);
    return {
      items: prices.subarray(0, stock.length).map(atLeastZero),
      products: Float64Array.from(products, ({ value }, k) => {
        const price = prices[stock.length + k];
        if (price < 0 ? least[k] === 0 : most[k] === Infinity) return 0;
        // A speck of value left by rounding would make a cover of free pieces a boundless bargain.
        return Math.abs(value - price) < SPECK * value ? value : price;
      }),
      cuts: prices.subarray(stock.length + products.length).map(atLeastZero),
    };
  }

  #upperOf(column: Column): number {
    if (!this.#focus) return Infinity;
    const { subproblem, targets } = this.#focus;
    return limitOn(column, column.key, subproblem, this.instance.widths, targets) / this.#scale;
  }

  /** Keeps the programme small, by dropping the columns that are furthest from being used. */
  #dropStale({ items }: Duals): void {
    const { stock, products } = this.instance;
    const kept = COLUMNS_KEPT.perItem * stock.length + COLUMNS_KEPT.besides;
    if (this.#columns.length < 1.5 * kept) return;
    const losses = this.#columns.map(({ pattern, product, upper, usedAt, key }) => {
      if (usedAt >= this.solves - 2 || this.#focus?.subproblem.caps.has(key)) return 0;
      return upper === 0 ? Infinity : patternTotal(pattern, items) / products[product].value - 1;
    });
    const limit = Math.max(1e-7, Float64Array.from(losses).sort()[kept]);
    const stale = [...losses.keys()].filter((n) => losses[n] >= limit);
    for (const n of stale) this.#keys.delete(this.#columns[n].key);
    this.#columns = this.#columns.filter((_, n) => losses[n] < limit);
    this.#model.deleteColumns(stale.map((n) => products.length + n));
  }
}
