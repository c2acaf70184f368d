import type { Copies } from "./copies.js";

export interface CoverTableInput {
  copies: readonly Copies[];
  widths: ArrayLike<number>;
  prices: ArrayLike<number>;
  /** No item has a lower price per unit of width. */
  rate: number;
  widestTarget: number;
  /** The most trim that any target accepts. */
  window: number;
  /** Count pieces up to this many, or 0 to leave them uncounted. */
  pieceLimit: number;
  /** Of the search that the table will steer. A short one is not worth a fine table. */
  steps: number;
}

const MOST_CELLS = 8192;
const FEWEST_CELLS = 256;
const MOST_UPDATES = 40_000_000;
const UPDATES_PER_STEP = 40;
const MOST_STORED = 1_000_000;

/**
 * The covering knapsack's dynamic programme: a lower bound on the price of covering a width with the first
 * so many copies. It is exact while each unit of width has its own cell and each copy its own row. Past that,
 * cells and rows are shared in a way that can only lower the bound, so size and time stay limited.
 *
 * Layout: rows (copies so far) × layers (pieces allowed) × cells (width missing). A value is the price less
 * rate × width, which keeps a shared cell's error down to a little trim.
 */
export class CoverTable {
  #values = new Float64Array(0);
  /** The least price per unit of width among the first so many copies. Shared cells and rows do not blur it. */
  #leastRates = new Float64Array(0);
  #rate = 0;
  #window = 0;
  #grain = 1;
  #cells = 0;
  #layers = 1;
  #rowShift = 0;

  /** Returns the number of cell updates, as a measure of work. */
  build({ copies, widths, prices, rate, widestTarget, window, pieceLimit, steps }: CoverTableInput): number {
    this.#rate = rate;
    this.#window = window;
    this.#layers = Math.max(1, pieceLimit);
    const affordable = Math.max(
      FEWEST_CELLS,
      Math.min(MOST_CELLS, Math.min(MOST_UPDATES, UPDATES_PER_STEP * steps) / (copies.length * this.#layers)),
    );
    this.#grain = Math.ceil(widestTarget / affordable);
    this.#cells = Math.ceil(widestTarget / this.#grain) + 1;
    const rowSize = this.#cells * this.#layers;
    this.#rowShift = Math.max(0, Math.ceil(Math.log2((copies.length * rowSize) / MOST_STORED)));
    const size = (this.#rowOf(copies.length) + 1) * rowSize;
    if (this.#values.length < size) this.#values = new Float64Array(Math.ceil(size * 1.25));

    this.#values.fill(Infinity, 0, rowSize);
    this.#leastRates = new Float64Array(copies.length + 1).fill(Infinity);
    let updates = 0;
    for (let n = 0; n < copies.length; n++) {
      const row = this.#rowOf(n + 1) * rowSize;
      if (this.#rowOf(n + 1) > this.#rowOf(n)) this.#values.copyWithin(row, row - rowSize, row);
      const { item, fewest, most } = copies[n];
      this.#leastRates[n + 1] = Math.min(this.#leastRates[n], prices[item] / widths[item]);
      const excess = Math.max(0, prices[item] - rate * widths[item]);
      // Bundles of 1, 2, 4, … pieces can add up to any count in the range.
      for (let left = most - fewest + 1, bundle = 1; left > 0; left -= bundle, bundle *= 2) {
        const count = Math.min(left, bundle);
        this.#addBundle(row, count * widths[item], count * excess, pieceLimit > 0 ? count : 0);
        updates += rowSize;
      }
    }
    return updates;
  }

  /** No choice of at most `pieces` among the first `copies` covers `missing` for less. */
  leastPrice(copies: number, pieces: number, missing: number): number {
    if (pieces < 1) return Infinity;
    const layer = Math.min(pieces, this.#layers) - 1;
    const cell = this.#grain === 1 ? missing : Math.ceil(missing / this.#grain);
    const excess = this.#values[(this.#rowOf(copies) * this.#layers + layer) * this.#cells + cell];
    return Math.max(this.#rate * missing + excess, this.#leastRates[copies] * missing);
  }

  #rowOf(copies: number): number {
    return (copies + (1 << this.#rowShift) - 1) >> this.#rowShift;
  }

  #addBundle(row: number, width: number, excess: number, pieces: number): void {
    const values = this.#values;
    const grain = this.#grain;
    const last = this.#cells - 1;
    const span = Math.floor(width / grain);
    const straddles = span * grain < width;
    const lastCovered = Math.min(last, straddles ? span + 1 : span);

    for (let layer = this.#layers - 1; layer >= Math.max(0, pieces - 1); layer--) {
      const to = row + layer * this.#cells;
      if (layer >= pieces && span < last) {
        const back = pieces * this.#cells + span;
        let at = to + last;
        // A bundle that ends inside a cell leaves one of two cells missing, and the cheaper one bounds both.
        for (const end = straddles ? to + lastCovered : at; at > end; at--) {
          const price = excess + Math.min(values[at - back], values[at - back - 1]);
          if (price < values[at]) values[at] = price;
        }
        for (const end = to + span; at > end; at--) {
          const price = excess + values[at - back];
          if (price < values[at]) values[at] = price;
        }
      }
      for (let cell = lastCovered; cell > 0; cell--) {
        const trim = Math.max(0, width - cell * grain);
        if (trim > this.#window) break;
        const price = excess + this.#rate * trim;
        if (price < values[to + cell]) values[to + cell] = price;
      }
    }
  }
}
