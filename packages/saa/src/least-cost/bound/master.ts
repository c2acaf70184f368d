import {
  type Lot,
  longestRun,
  type Pattern,
  patternKey,
  patternTotal,
  setupCostOf,
  unitCostOf,
} from "@skive/core";
import type { Column, MipModel, MipSolver } from "@skive/solver-adapters";
import type { Duals, Relaxation } from "./duals.js";
import { QuantityCosts } from "./quantity-costs.js";
import { TrackedColumns } from "./tracked-columns.js";

/** One pattern making one product. */
export interface Offer {
  pattern: Pattern;
  product: number;
}

interface Entry extends Offer {
  /** u: the run length that its set-up is spread over. */
  run: number;
}

export interface MasterSolution {
  value: number;
  duals: Duals;
  /** `repeat` is fractional here. */
  lots: (Lot & Entry)[];
  /** Units of service minimums that no pattern supplies. */
  lack: number;
  /** False when the second stage has been refined since, so that another solve will differ. */
  settled: boolean;
}

/** The LP over the patterns found so far, with each set-up spread over its pattern's longest run. */
export class Master {
  /** `fix` replaces this with the problem that remains. */
  relaxation: Relaxation;
  readonly #model: MipModel;
  readonly #columns: TrackedColumns;
  readonly #quantities: QuantityCosts;
  readonly #entries = new Map<string, Entry>();
  /** An item gets its row when a pattern first uses it. */
  readonly #stockRows = new Map<number, number>();
  readonly #setupRow: number | undefined;
  readonly #lacks: object[] = [];
  readonly #fixed: number[];
  #simplex: "primal" | "dual" = "dual";

  constructor(solver: MipSolver, relaxation: Relaxation, start: Duals) {
    const { instance, secondStage } = relaxation;
    this.relaxation = relaxation;
    this.#fixed = instance.products.map(() => 0);
    this.#model = solver.createModel();
    this.#columns = new TrackedColumns(this.#model);
    this.#model.addRows(instance.products.map(() => ({ lower: 0, upper: 0 })));
    if (instance.maxSetups < Infinity)
      this.#setupRow = this.#model.addRows([{ lower: -Infinity, upper: instance.maxSetups }]);
    this.#quantities = new QuantityCosts(this.#model, this.#columns, secondStage, start);
    for (const [k, { least }] of secondStage.curves.entries()) {
      if (least === 0) continue;
      this.#lacks.push({});
      this.#columns.add(this.#lacks.slice(-1), [
        { cost: 0, lower: 0, upper: Infinity, rows: [k], values: [1] },
      ]);
    }
  }

  get offers(): Offer[] {
    return [...this.#entries.values()];
  }

  get rowCount(): number {
    return this.#model.rowCount;
  }

  /** The cost of each unit that a service minimum lacks. */
  setPenalty(penalty: number): void {
    this.#model.setCosts(
      this.#lacks.map((lack) => this.#columns.indexOf(lack)),
      this.#lacks.map(() => penalty),
    );
  }

  /** Takes a limit on the units of all products together that every plan keeps to. */
  limitUnits(most: number): void {
    this.#quantities.limitTotal(most);
    this.#simplex = "dual";
  }

  /** Returns how many were new. */
  add(offers: readonly Offer[]): number {
    const added: Entry[] = [];
    for (const { pattern, product } of offers) {
      const key = patternKey(pattern) + product;
      const entry = { pattern, product, run: this.#runOf({ pattern, product }) };
      if (this.#entries.has(key) || entry.run < 1) continue;
      this.#entries.set(key, entry);
      added.push(entry);
    }
    const { stock } = this.relaxation.instance;
    const unseen = [...new Set(added.flatMap(({ pattern }) => pattern.items))].filter(
      (item) => stock[item] < Infinity && !this.#stockRows.has(item),
    );
    const firstRow = this.#model.addRows(unseen.map((item) => ({ lower: -Infinity, upper: stock[item] })));
    for (const [n, item] of unseen.entries()) this.#stockRows.set(item, firstRow + n);
    this.#columns.add(
      added,
      added.map((entry) => this.#columnOf(entry)),
    );
    return added.length;
  }

  /** Undefined when the solver gave no optimum, as at the time limit. */
  solve(seconds: number): MasterSolution | undefined {
    const { objective, values, duals } = this.#model.solve({ timeLimit: seconds, simplex: this.#simplex });
    this.#simplex = "primal";
    if (objective === null || !values || !duals) return undefined;
    const { stock, products } = this.relaxation.instance;
    const prices = new Float64Array(stock.length);
    for (const [item, row] of this.#stockRows) prices[item] = Math.max(0, -duals[row]);
    const lots: MasterSolution["lots"] = [];
    for (const entry of this.#entries.values()) {
      const repeat = values[this.#columns.indexOf(entry)];
      if (repeat > 1e-6) lots.push({ ...entry, repeat });
    }
    return {
      value: objective + this.#quantities.constant,
      duals: {
        stock: prices,
        setup: this.#setupRow === undefined ? 0 : Math.max(0, -duals[this.#setupRow]),
        worth: products.map((_, k) => duals[k]),
        plane: this.#quantities.plane(duals),
      },
      lots,
      lack: this.#lacks.reduce((sum, lack) => sum + values[this.#columns.indexOf(lack)], 0),
      settled: !this.#quantities.refine(values, duals),
    };
  }

  reducedCost({ pattern, product }: Offer, duals: Duals): number {
    const { instance } = this.relaxation;
    const setup = (setupCostOf(instance, pattern) + duals.setup) / this.#runOf({ pattern, product });
    return unitCostOf(instance, pattern) + patternTotal(pattern, duals.stock) + setup - duals.worth[product];
  }

  /** Past `most` patterns, drops the dearer half. */
  prune(duals: Duals, most: number): void {
    if (this.#entries.size <= most) return;
    const ranked = Array.from(this.#entries.values(), (entry) => ({
      entry,
      cost: this.reducedCost(entry, duals),
    }));
    const dear = ranked.sort((a, b) => a.cost - b.cost).slice(most >> 1);
    this.#remove(dear.filter(({ cost }) => cost > 1e-6).map(({ entry }) => entry));
  }

  /** Commits to whole lots. From then on the LP guides a dive, and bounds nothing. */
  fix(lots: readonly Lot[]): void {
    const { instance } = this.relaxation;
    const stock = instance.stock.slice();
    for (const { pattern, product, repeat } of lots) {
      this.#fixed[product] += repeat;
      for (const [n, item] of pattern.items.entries()) stock[item] -= repeat * pattern.counts[n];
    }
    const maxSetups = instance.maxSetups - lots.length;
    const caps = this.relaxation.caps.map((cap, k) =>
      Math.max(1, cap - lots.reduce((sum, lot) => sum + (lot.product === k ? lot.repeat : 0), 0)),
    );
    this.relaxation = { ...this.relaxation, caps, instance: { ...instance, stock, maxSetups } };

    const limits = Array.from(this.#stockRows, ([item, row]) => [row, stock[item]]);
    if (this.#setupRow !== undefined) limits.push([this.#setupRow, maxSetups]);
    this.#model.setRowBounds(
      limits.map(([row]) => row),
      limits.map(() => -Infinity),
      limits.map(([, limit]) => limit),
    );
    const balances = this.#fixed.map((units) => -units);
    this.#model.setRowBounds([...balances.keys()], balances, balances);

    const shortened = [...this.#entries.values()].filter((entry) => this.#runOf(entry) < entry.run);
    for (const entry of shortened) entry.run = this.#runOf(entry);
    const usable = shortened.filter(({ run }) => run >= 1);
    this.#model.setCosts(
      usable.map((entry) => this.#columns.indexOf(entry)),
      usable.map((entry) => this.#costOf(entry)),
    );
    const spent = shortened.filter(({ run }) => run < 1).map((entry) => this.#columns.indexOf(entry));
    this.#model.setColumnBounds(
      spent,
      spent.map(() => 0),
      spent.map(() => 0),
    );
    this.#simplex = "dual";
  }

  dispose(): void {
    this.#model.dispose();
  }

  #remove(entries: Entry[]): void {
    this.#columns.delete(entries);
    for (const { pattern, product } of entries) this.#entries.delete(patternKey(pattern) + product);
  }

  #runOf({ pattern, product }: Offer): number {
    return Math.min(this.relaxation.caps[product], longestRun(pattern, this.relaxation.instance.stock));
  }

  #costOf({ pattern, run }: Entry): number {
    const { instance } = this.relaxation;
    return unitCostOf(instance, pattern) + setupCostOf(instance, pattern) / run;
  }

  #columnOf(entry: Entry): Column {
    const rows = [entry.product];
    const values = [1];
    const enter = (row: number | undefined, value: number): void => {
      if (row === undefined) return;
      rows.push(row);
      values.push(value);
    };
    enter(this.#setupRow, 1 / entry.run);
    for (const [n, item] of entry.pattern.items.entries())
      enter(this.#stockRows.get(item), entry.pattern.counts[n]);
    return { cost: this.#costOf(entry), lower: 0, upper: Infinity, rows, values };
  }
}
