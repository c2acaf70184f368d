import { type Instance, type Pattern, patternTotal } from "@skive/core";
import { byMaterial, maxOf, minOf, sortedBy } from "@skive/core/internal";
import type { MipModel } from "@skive/solver-adapters";
import type { TrackedColumns } from "../../loop/tracked-columns.js";
import { hasSetups } from "./duals.js";
import { costsWithSetups } from "./material-bound.js";
import type { StockRows } from "./stock-rows.js";

/** Where set-ups count, an item's dual depends most on how long a run its stock allows. */
const STOCK_BANDS = 32;

/** Items that could stand in for each other. */
export type Pool = readonly number[];

/** Sorts the limited items by material, band of stock and width, into pools of at most `size`. */
export function poolsOf(instance: Instance, size: number): Pool[] {
  const { stock, widths, materials } = instance;
  const limited = [...stock.keys()].filter((item) => stock[item] < Infinity);
  const logStock = (item: number): number => (hasSetups(instance) ? Math.log1p(stock[item]) : 0);
  const least = minOf(limited, logStock);
  const bandSpan = (maxOf(limited, logStock) - least) / (STOCK_BANDS - 1) || 1;
  const bandOf = (item: number): number =>
    (materials?.[item] ?? 0) * STOCK_BANDS + Math.floor((logStock(item) - least) / bandSpan);
  return byMaterial(limited, bandOf).flatMap((band) => {
    const byWidth = sortedBy(band, (item) => widths[item]);
    const count = Math.ceil(band.length / size);
    const startOf = (pool: number): number => Math.floor((pool * band.length) / count);
    return Array.from({ length: count }, (_, pool) => byWidth.slice(startOf(pool), startOf(pool + 1)));
  });
}

/**
 * A row for each pool: patterns draw width from it, and a column for each item pays to supply that width. So a
 * pool has one price of width, and its cheaper items earn the difference. Those are duals like any others, and
 * pricing against the real stock makes a true bound of them, from an LP of a few dozen rows.
 */
export class PooledRows implements StockRows {
  readonly #supplies: Map<number, { item: number; row: number; width: number }>;
  /** With a share of a set-up, so that a shorter stock is worth less than its pool's longer ones. */
  readonly #costs: Float64Array;

  constructor(
    model: MipModel,
    private readonly columns: TrackedColumns,
    private readonly instance: Instance,
    pools: readonly Pool[],
  ) {
    const { widths, stock } = instance;
    const first = model.addRows(pools.map(() => ({ lower: -Infinity, upper: 0 })));
    const supplies = pools.flatMap((items, n) => {
      const widest = maxOf(items, (item) => widths[item]);
      return items.map((item) => ({ item, row: first + n, width: widths[item] / widest }));
    });
    this.#supplies = new Map(supplies.map((supply) => [supply.item, supply]));
    this.#costs = costsWithSetups(instance).map((cost, item) => (this.#supplies.has(item) ? cost : 0));
    columns.add(
      supplies,
      supplies.map(({ item, row, width }) => {
        return { cost: this.#costs[item], lower: 0, upper: stock[item], rows: [row], values: [-width] };
      }),
    );
  }

  admit(): void {
    // Every pool has its row from the start.
  }

  entriesOf({ items, counts }: Pattern): [number, number][] {
    const drawn = new Map<number, number>();
    for (const [n, item] of items.entries()) {
      const supply = this.#supplies.get(item);
      if (supply) drawn.set(supply.row, (drawn.get(supply.row) ?? 0) + counts[n] * supply.width);
    }
    return [...drawn];
  }

  paidElsewhere(pattern: Pattern): number {
    return patternTotal(pattern, this.#costs);
  }

  itemDuals(duals: Float64Array): Float64Array {
    const prices = new Float64Array(this.instance.stock.length);
    for (const { item, row, width } of this.#supplies.values())
      prices[item] = Math.max(0, -duals[row] * width - this.#costs[item]);
    return prices;
  }

  limit(stock: Float64Array): void {
    this.columns.setUpper([...this.#supplies.values()], ({ item }) => stock[item]);
  }
}
