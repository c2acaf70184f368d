import type { Target } from "../../instance/instance.js";
import { pieceMultiplier } from "./piece-multiplier.js";
import type { PricedItems } from "./pricing-query.js";

/** A higher limit on pieces is priced in, by a multiplier on each piece. */
const MOST_LAYERS = 32;
const LARGEST_SIZE = 2 ** 23;
const FEW_CELLS = 8;

/**
 * Lower bounds on the price of finishing a pattern, by dynamic programming over the width still missing.
 * A cell stands for `grain` widths and holds the least over them, so the table is exact at a grain of 1, and
 * its size is the caller's choice whatever the precision of the widths.
 *
 * Memory is [first item allowed][layer][cell]. Layer p allows p more pieces, and layer 0 any number.
 */
export class CompletionTable {
  #least = new Float64Array(0);
  #leastRate = new Float64Array(0);
  #grain = 1;
  #cells = 0;
  #layers = 1;
  #slack = 0;
  #multiplier = 0;
  cellsFilled = 0;

  /** `size` is about how many cells the next `fill` may use. */
  constructor(public size: number) {}

  get canBeFiner(): boolean {
    return this.#grain > 1 && 2 * this.size <= LARGEST_SIZE;
  }

  /** For patterns of these targets that already have their widest piece. */
  fill(priced: PricedItems, targets: readonly Target[]): void {
    const { widths, stock, prices } = priced;
    const rows = widths.length + 1;
    const reach = Math.max(...targets.map((target) => target.width));
    const stride = this.#layOut(priced, targets, reach);
    if (this.#least.length < rows * stride) this.#least = new Float64Array(rows * stride);
    this.#least.fill(Infinity, (rows - 1) * stride, rows * stride);
    this.#leastRate = new Float64Array(rows).fill(Infinity);

    for (let item = rows - 2; item >= 0; item--) {
      const width = widths[item];
      const price = prices[item] + this.#multiplier;
      this.#leastRate[item] = Math.min(this.#leastRate[item + 1], price / width);
      // A piece at least this wide is in the pattern already.
      const last = Math.max(0, Math.ceil((reach - width) / this.#grain));
      const useful = Math.ceil((reach - width) / width);
      for (let row = item * stride; row < (item + 1) * stride; row += this.#cells)
        this.#least.copyWithin(row, row + stride, row + stride + last + 1);
      this.cellsFilled += this.#layers * last;
      // Each piece may gain a cell by rounding, so pieces of few cells go in bundles, which round once.
      const roundsWell = width % this.#grain === 0 || width > FEW_CELLS * this.#grain;
      if (stock[item] >= useful && this.#layers === 1 && roundsWell)
        this.#addFreely(item * stride, last, width, price);
      else this.#addInBundles(item * stride, last, width, price, Math.min(stock[item], useful));
    }
  }

  /** A weaker `bound`, from the best price for a unit of width. It is linear in `missing` and `pieces`. */
  linearBound(first: number, missing: number, pieces: number): number {
    return missing * this.#leastRate[first] - (this.#multiplier > 0 ? this.#multiplier * pieces : 0);
  }

  /** No `pieces` or fewer, of items from `first` on, cover `missing` for less. */
  bound(first: number, missing: number, pieces: number): number {
    if (pieces === 0) return Infinity;
    const row = first * this.#layers + (pieces < this.#layers ? pieces : 0);
    const least = this.#least[row * this.#cells + Math.ceil(missing / this.#grain)];
    const atLeastRate = missing * this.#leastRate[first];
    if (this.#multiplier > 0) return Math.max(0, Math.max(least, atLeastRate) - this.#multiplier * pieces);
    if (least > atLeastRate) return least;
    return atLeastRate;
  }

  /** Returns the cells of one item. Only a limit on pieces that can bind gets layers or a multiplier. */
  #layOut(priced: PricedItems, targets: readonly Target[], reach: number): number {
    const { widths } = priced;
    const limited = targets.filter(({ maxPieces, width }) => maxPieces * widths[widths.length - 1] < width);
    this.#layers = Math.max(
      1,
      ...limited.map((target) => target.maxPieces).filter((limit) => limit <= MOST_LAYERS),
    );
    this.#multiplier =
      this.#layers === 1 && limited.length === targets.length ? pieceMultiplier(priced, limited[0]) : 0;
    this.#grain = Math.ceil(reach / Math.floor(this.size / (widths.length + 1) / this.#layers));
    this.#cells = Math.ceil(reach / this.#grain) + 1;
    this.#slack = Math.max(...targets.map((target) => target.maxWidth - target.width));
    return this.#layers * this.#cells;
  }

  /** Bundles of 1, 2, 4, … pieces can make up any count. */
  #addInBundles(firstRow: number, last: number, width: number, price: number, count: number): void {
    for (let left = count, bundle = 1; left > 0; left -= bundle, bundle *= 2) {
      bundle = Math.min(bundle, left);
      for (let layer = this.#layers - 1; layer >= 0; layer--) {
        if (layer > 0 && layer < bundle) continue;
        const row = firstRow + layer * this.#cells;
        const source = layer === 0 ? row : row - bundle * this.#cells;
        if (layer !== bundle) this.#addOnce(row, source, last, bundle * width, bundle * price);
        this.#finishWith(row, last, bundle * width, bundle * price);
        this.cellsFilled += last;
      }
    }
  }

  #finishWith(row: number, last: number, width: number, price: number): void {
    const least = this.#least;
    const end = row + Math.min(last, Math.ceil(width / this.#grain));
    for (let at = row + Math.max(1, Math.ceil((width - this.#slack) / this.#grain)); at <= end; at++) {
      if (price < least[at]) least[at] = price;
    }
  }

  /** A width that is no multiple of the grain straddles two cells, and takes the cheaper. */
  #addOnce(row: number, source: number, last: number, width: number, price: number): void {
    const least = this.#least;
    const shift = Math.floor(width / this.#grain);
    if (shift >= last) return;
    const back = (row - source + shift) | 0;
    const straddle = width % this.#grain === 0 ? 0 : 1;
    for (let at = (row + last) | 0, end = (row + shift) | 0; at > end; at--) {
      const near = least[at - back];
      const far = least[at - back - straddle];
      const total = price + lesser(near, far);
      if (total < least[at]) least[at] = total;
    }
  }

  /** Going upward, a cell builds on cells that already hold the item. */
  #addFreely(row: number, last: number, width: number, price: number): void {
    this.#finishWith(row, last, width, price);
    const least = this.#least;
    const shift = Math.min(last, Math.floor(width / this.#grain)) | 0;
    const straddle = width % this.#grain === 0 ? 0 : 1;
    for (let at = (row + shift + 1) | 0, end = (row + last) | 0; at <= end; at++) {
      const near = least[at - shift];
      const far = least[at - shift - straddle];
      const total = price + lesser(near, far);
      if (total < least[at]) least[at] = total;
    }
  }
}

/** Faster than Math.min, which must look out for NaN and negative zero. */
function lesser(a: number, b: number): number {
  if (a < b) return a;
  return b;
}
