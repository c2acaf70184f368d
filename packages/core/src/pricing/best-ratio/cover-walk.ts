import type { Target } from "../../instance/instance.js";
import type { CompletionTable } from "./completion-table.js";
import type { PairCharges } from "./pair-charges.js";
import type { PricedItems } from "./pricing-query.js";

/** Keeps the recursion within the stack. */
const MOST_DISTINCT_ITEMS = 1000;
const STEPS_PER_BISECTION = 8;

/**
 * A depth-first walk over minimal patterns in exact widths, which enters only the branches that the table
 * leaves under `limit`. Pieces come widest first and stop at the target, so every pattern met is minimal.
 */
export class CoverWalk {
  /** Only patterns priced under it are met. `meet` may lower it. */
  limit = 0;
  /** The walk gives up when this falls below 0. */
  stepsLeft = 0;
  /** Called with `items` and `counts` holding a whole pattern. */
  meet: (price: number) => void = () => {};
  readonly items: number[] = [];
  readonly counts: number[] = [];
  #slack = 0;

  constructor(
    readonly priced: PricedItems,
    readonly table: CompletionTable,
    readonly charges: PairCharges,
  ) {}

  /** No pattern whose widest piece is `leader` costs less. */
  leaderBound(target: Target, leader: number): number {
    const { widths, stock, prices } = this.priced;
    const missing = target.width - widths[leader];
    if (missing <= 0) return widths[leader] <= target.maxWidth ? prices[leader] : Infinity;
    return (
      prices[leader] +
      this.table.bound(stock[leader] > 1 ? leader : leader + 1, missing, target.maxPieces - 1)
    );
  }

  /** Meets the patterns whose widest piece is `leader`. */
  walk(target: Target, leader: number): void {
    this.#slack = target.maxWidth - target.width;
    this.#take(leader, target.width, target.maxPieces, 0);
  }

  #extend(first: number, missing: number, pieces: number, price: number): void {
    const { widths } = this.priced;
    if (this.items.length >= MOST_DISTINCT_ITEMS) this.stepsLeft = -1;
    let item = this.#firstWithin(missing + this.#slack, first);
    // The table only rises with the first item allowed, and its first step up marks the most promising item.
    const least = this.table.bound(item, missing, pieces);
    if (!(price + least < this.limit)) return;
    let best = item;
    for (let end = widths.length - 1; best < end; ) {
      const middle = (best + end + 1) >> 1;
      if (this.table.bound(middle, missing, pieces) > least) end = middle - 1;
      else best = middle;
    }
    this.stepsLeft -= STEPS_PER_BISECTION;
    this.#take(best, missing, pieces, price);
    for (; this.stepsLeft >= 0 && price + this.table.bound(item, missing, pieces) < this.limit; item++) {
      if (widths[item] * pieces < missing) break;
      if (item !== best) this.#take(item, missing, pieces, price);
    }
  }

  #firstWithin(width: number, first: number): number {
    const { widths } = this.priced;
    let low = first;
    for (let high = widths[first] > width ? widths.length : first; low < high; ) {
      const middle = (low + high) >> 1;
      if (widths[middle] > width) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #take(item: number, missing: number, pieces: number, price: number): void {
    const { widths, stock, prices } = this.priced;
    const width = widths[item];
    const most = width >= missing ? 1 : Math.min(stock[item], pieces, Math.ceil(missing / width));
    for (let count = most; count > 0 && --this.stepsLeft >= 0; count--) {
      const left = missing - count * width;
      const paid = price + count * prices[item];
      if (-left > this.#slack) continue;
      const least = paid + (left > 0 ? this.table.bound(item + 1, left, pieces - count) : 0);
      if (least < this.limit) {
        const charge = this.charges.of(item, count);
        if (least + charge >= this.limit) continue;
        this.charges.toggle(item, count);
        this.items.push(item);
        this.counts.push(count);
        if (left > 0) this.#extend(item + 1, left, pieces - count, paid + charge);
        else this.meet(paid + charge);
        this.charges.toggle(item, count);
        this.items.pop();
        this.counts.pop();
      } else if (left > 0 && count > 1) {
        // Counts can run to billions, so those that fail even at the best rate of the narrower items are skipped.
        const excess = paid + this.table.linearBound(item + 1, left, pieces - count) - this.limit;
        const savedByOneFewer = prices[item] - this.table.linearBound(item + 1, width, 1);
        if (excess < 0) continue;
        if (savedByOneFewer <= 0) return;
        count -= Math.max(0, Math.floor(excess / savedByOneFewer) - 1);
      }
    }
  }
}
