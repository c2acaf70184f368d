import {
  type Master,
  pairsAllowed,
  pairsIn,
  type SubsetRowCut,
  TrackedColumns,
} from "@skive/column-generation/internal";
import { secondsUntil } from "@skive/search/internal";
import type { Column as LpColumn, MipModel, MipSolver } from "@skive/solver-adapters";
import { type Column, type Run, runOf } from "../model/column.js";
import type { StockInstance } from "../model/instance.js";
import type { Duals } from "../model/tree-node.js";
import type { Relaxation } from "../pricing/relaxation.js";
import { ShortfallColumns } from "./shortfall-columns.js";

/** Of an artificial piece or bar, as a multiple of the dearest real cost. */
const ARTIFICIAL_COST = 1000;
/** Costs are in units of the dearest bar, unless a shortage would then cost more than this. */
const LARGEST_COST = 1e5;
const COLUMNS_KEPT = { perRow: 3, besides: 200 };
const WORK_PER_SOLVE = 100_000;
const WORK_PER_ENTRY = 6;
/** So that the solver never gives up while the search still sees time left. */
const SOLVER_GRACE_MS = 2;
const FREE = { lower: -Infinity, upper: Infinity };

export interface StockSolution {
  /** Repeats are fractions. */
  runs: Run[];
  /** With what the node has spent already. */
  value: number;
  duals: Duals;
  isStale: boolean;
}

interface Entry {
  readonly column: Column;
  upper: number;
  /** The last solve that used it. */
  usedAt: number;
}

/**
 * Gilmore and Gomory's linear programme, over the columns met so far. Row k covers piece k. A bar gets its row with
 * its first column. Artificial columns give every node a solution.
 */
export class StockMaster implements Master<Duals, Column, StockSolution> {
  readonly #model: MipModel;
  readonly #columns: TrackedColumns;
  readonly #shortfalls: ShortfallColumns;
  readonly #entries = new Map<string, Entry>();
  readonly #barRows = new Map<number, number>();
  readonly #cutRows: number[] = [];
  readonly #scale: number;
  #relaxation: Relaxation | undefined;
  #simplex: "primal" | "dual" = "primal";
  readonly cuts: SubsetRowCut[] = [];
  solves = 0;
  /** A measure of time that is the same on every run. */
  work = 0;

  constructor(
    private readonly instance: StockInstance,
    solver: MipSolver,
  ) {
    const { pieces, dearest } = instance;
    this.#scale = Math.max(dearest.bar || dearest.shortage, dearest.shortage / LARGEST_COST) || 1;
    this.#model = solver.createModel();
    this.#model.addRows(pieces.map(() => FREE));
    this.#columns = new TrackedColumns(this.#model);
    this.#shortfalls = new ShortfallColumns(this.#columns, pieces, this.#scale);
    this.#addArtificials([...pieces.keys()].filter((k) => pieces[k].shortfall.allowed < pieces[k].useful));
  }

  add(columns: readonly Column[]): number {
    const fresh: Entry[] = [];
    for (const column of columns) {
      if (this.#entries.has(column.key)) continue;
      const entry = { column, upper: this.#relaxation?.limitOn(column) ?? Infinity, usedAt: this.solves };
      this.#entries.set(column.key, entry);
      fresh.push(entry);
    }
    this.#addBarRows(fresh.map(({ column }) => column.bar));
    this.#columns.add(fresh, fresh.map(this.#lpColumnOf, this));
    return fresh.length;
  }

  /** They bind from the next `focus` on. */
  addCuts(cuts: readonly SubsetRowCut[]): void {
    const entries = [...this.#entries.values()];
    const first = this.#model.addRows(
      cuts.map((cut) => {
        const members = entries.filter(({ column }) => pairsIn(column.pattern, cut) > 0);
        const columns = members.map((entry) => this.#columns.indexOf(entry));
        return { ...FREE, columns, values: members.map(({ column }) => pairsIn(column.pattern, cut)) };
      }),
    );
    this.cuts.push(...cuts);
    this.#cutRows.push(...cuts.map((_, n) => first + n));
  }

  /** Turns the programme into that of a node. */
  focus(relaxation: Relaxation): void {
    const { wanted, stock, leastBars, caps } = relaxation.node;
    this.#relaxation = relaxation;
    this.#simplex = "dual";
    this.add([...caps.values()].filter((cap) => relaxation.limitOn(cap) > 0));
    const bars = [...this.#barRows.keys()];
    this.#model.setRowBounds(
      [...wanted.keys(), ...this.#barRows.values(), ...this.#cutRows],
      [...wanted, ...bars.map((bar) => leastBars.get(bar) ?? -Infinity), ...this.cuts.map(() => -Infinity)],
      [
        ...wanted.map(() => Infinity),
        ...bars.map((bar) => stock[bar]),
        ...this.cuts.map((cut) => pairsAllowed(wanted, cut)),
      ],
    );
    const changed: Entry[] = [];
    for (const entry of this.#entries.values()) {
      const upper = relaxation.limitOn(entry.column);
      if (upper !== entry.upper) changed.push(Object.assign(entry, { upper }));
    }
    this.#columns.setUpper(changed, (entry) => entry.upper);
  }

  solve(deadline: number): StockSolution | undefined {
    const model = this.#model;
    const timeLimit = secondsUntil(deadline + SOLVER_GRACE_MS);
    const { values, duals, objective } = model.solve({ simplex: this.#simplex, timeLimit });
    this.#simplex = "primal";
    this.solves++;
    this.work += WORK_PER_SOLVE + WORK_PER_ENTRY * model.rowCount * model.columnCount;
    const relaxation = this.#relaxation;
    if (!values || !duals || objective === null || !relaxation) return undefined;

    const runs: Run[] = [];
    for (const entry of this.#entries.values()) {
      const repeat = entry.upper > 0 ? values[this.#columns.indexOf(entry)] : 0;
      if (repeat < 1e-8) continue;
      entry.usedAt = this.solves;
      runs.push(runOf(entry.column, repeat));
    }
    const prices = this.#dualsOf(duals, relaxation);
    this.#dropStale(prices, relaxation);
    const value = relaxation.node.spent + objective * this.#scale;
    return { runs, value, duals: prices, isStale: this.#shortfalls.refine(prices.pieces) };
  }

  dispose(): void {
    this.#model.dispose();
  }

  #lpColumnOf({ column: { bar, pattern, cost }, upper }: Entry): LpColumn {
    const rows = [...pattern.items, this.#barRows.get(bar) as number];
    const values = [...pattern.counts, 1];
    for (const [n, cut] of this.cuts.entries()) {
      const pairs = pairsIn(pattern, cut);
      if (pairs === 0) continue;
      rows.push(this.#cutRows[n]);
      values.push(pairs);
    }
    return { cost: cost / this.#scale, lower: 0, upper, rows, values };
  }

  #addBarRows(bars: readonly number[]): void {
    const fresh = [...new Set(bars)].filter((bar) => !this.#barRows.has(bar));
    const stock = this.#relaxation?.node.stock;
    const first = this.#model.addRows(fresh.map((bar) => ({ ...FREE, upper: stock?.[bar] ?? Infinity })));
    for (const [n, bar] of fresh.entries()) this.#barRows.set(bar, first + n);
    this.#addArtificials(fresh.map((_, n) => first + n));
  }

  #addArtificials(rows: readonly number[]): void {
    const cost = ARTIFICIAL_COST * Math.max(1, this.instance.dearest.shortage / this.#scale);
    const columns = rows.map((row) => ({ cost, lower: 0, upper: Infinity, rows: [row], values: [1] }));
    this.#columns.add(columns, columns);
  }

  /** The solver's duals in the costs' own scale, less any noise of the wrong sign. */
  #dualsOf(duals: Float64Array, { node }: Relaxation): Duals {
    const scale = this.#scale;
    const bars = new Float64Array(node.stock.length);
    for (const [bar, row] of this.#barRows) {
      if (duals[row] > 0 ? node.leastBars.has(bar) : node.stock[bar] < Infinity)
        bars[bar] = duals[row] * scale;
    }
    return {
      pieces: node.wanted.map((_, k) => Math.max(0, duals[k] * scale)),
      bars,
      cuts: Float64Array.from(this.#cutRows, (row) => Math.max(0, -duals[row] * scale)),
    };
  }

  /** Keeps the programme small, by dropping the columns that are furthest from being used. */
  #dropStale(duals: Duals, relaxation: Relaxation): void {
    const kept = COLUMNS_KEPT.perRow * (duals.pieces.length + this.#barRows.size) + COLUMNS_KEPT.besides;
    if (this.#entries.size < 1.5 * kept) return;
    const entries = [...this.#entries.values()];
    const losses = entries.map(({ column, upper, usedAt }) => {
      if (usedAt >= this.solves - 2 || (upper > 0 && upper < Infinity)) return 0;
      return upper === 0 ? Infinity : relaxation.reducedCost(column, duals) / this.#scale;
    });
    const limit = Math.max(1e-7, Float64Array.from(losses).sort()[kept]);
    const stale = entries.filter((_, n) => losses[n] >= limit);
    for (const { column } of stale) this.#entries.delete(column.key);
    this.#columns.delete(stale);
  }
}
