import type { Pattern } from "@skive/core";
import type { MipModel } from "@skive/solver-adapters";

/** The rows that hold a master's patterns to the stock. */
export interface StockRows {
  /** Called before patterns of these items are added. */
  admit(items: readonly number[]): void;
  entriesOf(pattern: Pattern): [row: number, coefficient: number][];
  /** The part of a pattern's cost that other columns pay. */
  paidElsewhere(pattern: Pattern): number;
  /** π, from the duals of the model's rows. */
  itemDuals(duals: Float64Array): Float64Array;
  /** Takes the stock that is left. */
  limit(stock: Float64Array): void;
}

/** A row for each limited item, from when a pattern first uses it. */
export class ItemRows implements StockRows {
  readonly #rows = new Map<number, number>();

  constructor(
    private readonly model: MipModel,
    private stock: Float64Array,
  ) {}

  admit(items: readonly number[]): void {
    const { stock } = this;
    const unseen = [...new Set(items)].filter((item) => stock[item] < Infinity && !this.#rows.has(item));
    const first = this.model.addRows(unseen.map((item) => ({ lower: -Infinity, upper: stock[item] })));
    for (const [n, item] of unseen.entries()) this.#rows.set(item, first + n);
  }

  entriesOf({ items, counts }: Pattern): [number, number][] {
    return items.flatMap((item, n): [number, number][] => {
      const row = this.#rows.get(item);
      return row === undefined ? [] : [[row, counts[n]]];
    });
  }

  paidElsewhere(): number {
    return 0;
  }

  itemDuals(duals: Float64Array): Float64Array {
    const prices = new Float64Array(this.stock.length);
    for (const [item, row] of this.#rows) prices[item] = Math.max(0, -duals[row]);
    return prices;
  }

  limit(stock: Float64Array): void {
    this.stock = stock;
    const limits = Array.from(this.#rows.keys(), (item) => stock[item]);
    this.model.setRowBounds([...this.#rows.values()], Array(limits.length).fill(-Infinity), limits);
  }
}
