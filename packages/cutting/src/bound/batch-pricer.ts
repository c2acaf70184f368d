import type { Certificate, ColumnPricer } from "@skive/column-generation/internal";
import { maxOf, minOf, sortedBy } from "@skive/core/internal";
import { type BatchDuals, type BatchRelaxation, certifyDuals } from "./relaxation.js";

/** Bars and units, each as (index, count). */
export interface Batch {
  bars: [bar: number, count: number][];
  units: [order: number, count: number][];
}

/** Batches up to this long are priced one by one. A longer reach gives a higher bound, by less and less. */
const REACH = { bars: 8, units: 3 };
const CELLS = { most: 150_000, fewest: 2000, timesRows: 6e6 };
/** One column is taken from each of so many bands of length. */
const BANDS = 24;

/**
 * Finds the best batch of each length by two knapsacks: the least price of bars that reach it, and the most that the
 * units within it are worth. Where a cell stands for several grains, bars are rounded up and units down, which can
 * only lower the bound. Longer batches than `reach` are pooled by length, and get one joint back for each `reach`.
 */
export class BatchPricer implements ColumnPricer<BatchDuals, Batch> {
  readonly reach: number;
  /** A measure of time that is the same on every run. */
  work = 0;
  readonly #cellsOf: { bars: number[]; units: number[]; batch: number };
  readonly #least: Float64Array;
  readonly #most: Float64Array;
  readonly #lastBar: Int32Array;
  readonly #lastUnit: Int32Array;

  constructor(private readonly relaxation: BatchRelaxation) {
    const { bars, units, batchLength, mayJoin } = relaxation;
    const longestBar = maxOf(bars, (bar) => (bar.stock > 0 ? bar.length : 0)) + batchLength;
    const wanted = mayJoin
      ? Math.max(REACH.bars * longestBar, REACH.units * maxOf(units, (unit) => unit.length))
      : longestBar;
    const affordable = Math.max(
      CELLS.fewest,
      Math.min(CELLS.most, CELLS.timesRows / (bars.length + units.length)),
    );
    const cell = Math.min(
      Math.ceil(wanted / affordable),
      minOf(units, (unit) => unit.length),
    );
    this.reach = mayJoin ? Math.min(wanted, cell * CELLS.most) : wanted;
    this.#cellsOf = {
      bars: bars.map(({ length }) => Math.ceil(length / cell)),
      units: units.map(({ length }) => Math.floor(length / cell)),
      batch: Math.ceil(batchLength / cell),
    };
    const size = Math.floor(this.reach / cell) + 1;
    [this.#least, this.#most] = [new Float64Array(size), new Float64Array(size)];
    [this.#lastBar, this.#lastUnit] = [new Int32Array(size), new Int32Array(size)];
  }

  /** What a unit in a pooled batch costs, the length that it takes from the pool, and its part of the row of joints. */
  pooledUnit(order: number): { cost: number; length: number; joints: number } {
    const { units, joint, cut, batchLength } = this.relaxation;
    const { cost, length, fewestJoints } = units[order];
    const share = length / this.reach;
    return {
      cost: cost - (joint + cut) * share,
      length: length - batchLength * share,
      joints: -share - fewestJoints,
    };
  }

  price(duals: BatchDuals): Certificate<BatchDuals> & { columns: Batch[] } {
    const { bars, units, joint, cut, mayJoin, curves } = this.relaxation;
    const prices = bars.map(({ cost, stock }, i) =>
      stock > 0 ? cost + duals.bars[i] - duals.joints : Infinity,
    );
    const rate = minOf(prices, (price, i) => (price < Infinity ? price / bars[i].length : Infinity));
    const costs = units.map(({ cost, fewestJoints }) => cost + duals.joints * fewestJoints);
    // No order's dual may pass what its unit would cost from the pool.
    const values = costs.map((cost, k) => {
      const pooled = this.pooledUnit(k);
      const dual = Math.min(
        duals.orders[k],
        mayJoin ? pooled.cost + rate * pooled.length - duals.joints * pooled.joints : Infinity,
      );
      return curves[k].most > 0 ? dual - cost : 0;
    });
    this.#fillBars(prices);
    this.#fillUnits(values);

    const most = this.#most;
    const best = Array.from({ length: BANDS }, () => ({ ratio: 1 - 1e-9, cells: 0 }));
    let leastRatio = 1;
    for (let cells = 1; cells < most.length; cells++) {
      if (most[cells] <= most[cells - 1]) continue;
      const ratio =
        Math.max(0, this.#least[this.#barCells(cells)] - (joint - duals.joints) - cut) / most[cells];
      const band = best[Math.floor((cells * BANDS) / most.length)];
      if (ratio < band.ratio) Object.assign(band, { ratio, cells });
      if (ratio < leastRatio) leastRatio = ratio;
    }
    // Farley's bound: with the units' values scaled by the best batch's ratio, no batch improves.
    const orders = Float64Array.from(
      costs,
      (cost, k) => cost + Math.min(values[k], values[k] * leastRatio * (1 - 1e-12)),
    );
    const columns = best.filter(({ cells }) => cells > 0).map(({ cells }) => this.#batchOf(cells));
    return { ...certifyDuals(this.relaxation, { ...duals, orders }), columns };
  }

  /** A batch has at least one bar. */
  #barCells(unitCells: number): number {
    return Math.max(1, unitCells - this.#cellsOf.batch);
  }

  #fillBars(prices: readonly number[]): void {
    const [least, last] = [this.#least.fill(Infinity), this.#lastBar];
    for (const [bar, price] of prices.entries()) {
      if (price === Infinity) continue;
      const cells = Math.min(this.#cellsOf.bars[bar], least.length - 1) | 0;
      const end = this.relaxation.mayJoin ? least.length : cells + 1;
      for (let at = 1; at < end; at++) {
        const total = at > cells ? least[at - cells] + price : price;
        if (total >= least[at]) continue;
        least[at] = total;
        last[at] = bar;
      }
      this.work += end;
    }
  }

  #fillUnits(values: readonly number[]): void {
    const [most, last] = [this.#most.fill(0), this.#lastUnit.fill(-1)];
    for (const [order, value] of values.entries()) {
      if (value <= 0) continue;
      const cells = Math.min(this.#cellsOf.units[order], most.length) | 0;
      for (let at = cells; at < most.length; at++) {
        const total = most[at - cells] + value;
        if (total <= most[at]) continue;
        most[at] = total;
        last[at] = order;
      }
      this.work += most.length;
    }
  }

  #batchOf(cells: number): Batch {
    const trace = (from: number, last: Int32Array, sizes: number[]): [number, number][] => {
      const counts = new Map<number, number>();
      for (let at = from; at > 0 && last[at] >= 0; at -= sizes[last[at]])
        counts.set(last[at], (counts.get(last[at]) ?? 0) + 1);
      return sortedBy(counts, ([index]) => index);
    };
    return {
      bars: trace(this.#barCells(cells), this.#lastBar, this.#cellsOf.bars),
      units: trace(cells, this.#lastUnit, this.#cellsOf.units),
    };
  }
}
