import { greatestCommonDivisor } from "@skive/core";
import { maxOf } from "@skive/core/internal";
import { creditFor, type Piece, type StockInstance } from "../model/instance.js";

/** A finer table guides the walk better, and takes longer to fill. A few pieces need little guidance. */
const CELLS = { most: 2 ** 14, perPairOfPieces: 100, least: 1000, inAll: 2 ** 22 };

/** The pieces that a pricing pass may use, largest first. */
export interface Knapsack {
  /** Their indices in the instance. */
  readonly pieces: readonly number[];
  readonly members: readonly Piece[];
  readonly sizes: Float64Array;
  /** Their duals, less the cut that each takes. */
  readonly values: Float64Array;
  readonly copies: Float64Array;
}

/**
 * For each first piece allowed and each room, no less than the most that pieces and the bar's rebate can add.
 * One table serves all bars. When sizes are too fine for it they are rounded down, which keeps it a bound.
 */
export class KnapsackTable {
  /** Memory is [first piece allowed][room in cells]. */
  readonly bounds: Float64Array;
  readonly cell: number;
  readonly cells: number;
  readonly #isExact: boolean;
  readonly #credit: number;
  /** No pattern can stretch further. */
  readonly #stretch: number;
  work = 0;

  constructor(private readonly instance: StockInstance) {
    const { pieces, bars } = instance;
    const { capacity } = bars[0];
    const divisor = greatestCommonDivisor(pieces.map(({ size }) => size));
    const wanted = Math.min(
      CELLS.most,
      CELLS.perPairOfPieces * pieces.length ** 2,
      CELLS.inAll / pieces.length,
    );
    this.cell = divisor * Math.ceil(capacity / divisor / Math.max(CELLS.least, wanted));
    this.cells = Math.floor(capacity / this.cell) + 1;
    this.bounds = new Float64Array((pieces.length + 1) * this.cells);
    this.#isExact = this.cell === divisor;
    this.#credit = maxOf(bars, (bar) => bar.credit);
    this.#stretch = maxOf(pieces, ({ size, stretch }) => Math.ceil((capacity / size) * stretch));
  }

  at(first: number, room: number): number {
    return this.bounds[first * this.cells + Math.floor(room / this.cell)];
  }

  fill({ sizes, values, copies }: Knapsack, mostSpare: number): void {
    const { bounds, cells } = this;
    this.#fillEnds(sizes.length * cells, mostSpare);
    for (let n = sizes.length - 1; n >= 0; n--) {
      const row = n * cells;
      const size = Math.floor(sizes[n] / this.cell);
      bounds.copyWithin(row, row + cells, row + 2 * cells);
      // Any number of copies is a sum of batches of 1, 2, 4 and so on.
      for (let left = copies[n], batch = 1; left > 0; left -= batch, batch = Math.min(2 * batch, left)) {
        const shift = batch * size;
        const value = batch * values[n];
        for (let at = row + cells - 1; at >= row + shift; at--) {
          const taken = bounds[at - shift] + value;
          if (taken > bounds[at]) bounds[at] = taken;
        }
        this.work += cells;
      }
    }
  }

  /** The last row is the rebate alone. With rounded sizes, the true spare may lie in any lower cell. */
  #fillEnds(row: number, mostSpare: number): void {
    const { job } = this.instance;
    for (let at = 0; at < this.cells; at++) {
      const leastSpare = this.#isExact ? at * this.cell : 0;
      const credit = creditFor(job, this.#credit, (at + 1) * this.cell - 1);
      const rebate = Math.max(credit, leastSpare <= this.#stretch ? job.costs.cut : 0);
      this.bounds[row + at] = leastSpare > mostSpare ? -Infinity : rebate;
    }
  }
}
