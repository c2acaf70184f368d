import type { Instance, Target } from "../../instance/instance.js";
import { type Pattern, patternOfCounts, repairToMinimal } from "../../patterns/pattern.js";
import { type Copies, listCopies } from "./copies.js";
import { CoverTable } from "./cover-table.js";

export interface Knapsack {
  /** Of one piece of each item. Never negative. */
  prices: ArrayLike<number>;
  stock: ArrayLike<number>;
  /** The products to cover, each with a price above which its patterns are of no interest. */
  wanted: readonly { product: number; ceiling: number }[];
  /** Longer runs than this are no better. */
  longestRun: number;
  /** The most that the explorations for one product will take. */
  steps: number;
}

export interface Exploration {
  product: number;
  /** The pattern's last copy, as an index into `copies`. */
  start: number;
  /** Only patterns that cost less are visited. */
  limit: number;
  /** Added to the price for each distinct item. */
  perItem: number;
  /** Gets each pattern, made minimal, and returns the limit from then on. */
  visit(pattern: Pattern): number;
}

/** A table with a layer for each piece is too large past this, and such a limit seldom binds. */
const MOST_COUNTED_PIECES = 12;
const MOST_DISTINCT_ITEMS = 1000;
const STEPS_PER_VISIT = 100;

/** Branch and bound over patterns. It applies every plant rule exactly, and the cover table prunes it. */
export class CoverSearch {
  copies: readonly Copies[] = [];
  /** Above 0 for an item that explorations must leave out. `load` clears it. */
  readonly barred: Int32Array;
  /** Explorations stop, unfinished, when this falls to 0. */
  stepsLeft = 0;
  /** Grows with the time spent, but is the same on every machine. */
  work = 0;

  readonly #instance: Instance;
  readonly #tables = { counted: new CoverTable(), uncounted: new CoverTable() };
  readonly #chosen: [item: number, count: number][] = [];
  #prices: ArrayLike<number> = [];
  #limit = 0;

  constructor(instance: Instance) {
    this.#instance = instance;
    this.barred = new Int32Array(instance.widths.length);
  }

  load({ prices, stock, wanted, longestRun, steps }: Knapsack): void {
    const { widths, products } = this.#instance;
    let rate = Infinity;
    for (let item = 0; item < widths.length; item++)
      if (stock[item] >= 1) rate = Math.min(rate, prices[item] / widths[item]);
    const targets = wanted.map(({ product }) => products[product]);
    const most = (of: (target: Target, n: number) => number): number => Math.max(...targets.map(of));
    const [widest, pieces] = [most((target) => target.width), most((target) => target.maxPieces)];
    const headroom = most((target, n) => wanted[n].ceiling * (1 + 1e-12) - rate * target.width);

    this.#prices = prices;
    this.barred.fill(0);
    this.copies = listCopies(stock, longestRun, (item) => {
      const excess = prices[item] - rate * widths[item];
      return Math.min(
        Math.ceil(widest / widths[item]),
        pieces,
        excess > 0 ? Math.floor(headroom / excess) : Infinity,
      );
    });
    for (const table of Object.values(this.#tables)) {
      const served = targets.filter((target) => this.#tableFor(target) === table);
      if (served.length === 0) continue;
      const updates = table.build({
        copies: this.copies,
        widths,
        prices,
        rate,
        steps,
        widestTarget: Math.max(...served.map((target) => target.width)),
        window: Math.max(...served.map((target) => target.maxWidth - target.width)),
        pieceLimit:
          table === this.#tables.counted ? Math.max(...served.map((target) => target.maxPieces)) : 0,
      });
      this.work += updates / 4 + widths.length;
    }
  }

  /** No pattern for the product whose last copy is `start` costs less. */
  leastPrice(product: number, start: number): number {
    const target = this.#instance.products[product];
    const { item, fewest, most } = this.copies[start];
    const table = this.#tableFor(target);
    const [width, price] = [this.#instance.widths[item], this.#prices[item]];
    if (fewest > target.maxPieces || (fewest - 1) * width >= target.width) return Infinity;
    const after = (count: number, copies: number): number =>
      count * price +
      (count * width >= target.width
        ? 0
        : table.leastPrice(copies, target.maxPieces - count, target.width - count * width));
    const before = most > fewest ? start + 1 : start;
    return Math.max(after(1, before), after(fewest, before));
  }

  /** Returns false when it ran out of steps. */
  explore(exploration: Exploration): boolean {
    const target = this.#instance.products[exploration.product];
    this.#limit = exploration.limit;
    const before = this.stepsLeft;
    this.#extend(
      exploration,
      target,
      exploration.start,
      exploration.start,
      target.width,
      target.maxPieces,
      0,
    );
    this.work += before - this.stepsLeft;
    return this.stepsLeft > 0;
  }

  #tableFor(target: Target): CoverTable {
    return target.maxPieces <= MOST_COUNTED_PIECES ? this.#tables.counted : this.#tables.uncounted;
  }

  /** Tries each of the copies from `first` down to `last` as the pattern's next item. */
  #extend(
    exploration: Exploration,
    target: Target,
    first: number,
    last: number,
    missing: number,
    pieces: number,
    paid: number,
  ): void {
    const { barred, copies } = this;
    const table = this.#tableFor(target);
    const chosen = this.#chosen;
    if (chosen.length > MOST_DISTINCT_ITEMS) this.stepsLeft = 0;

    for (let n = first; n >= last && this.stepsLeft-- > 0; n--) {
      const { item, fewest, most } = copies[n];
      if (barred[item] > 0) continue;
      if (
        (n & 7) === 0 &&
        paid + exploration.perItem + table.leastPrice(n + 1, pieces, missing) >= this.#limit
      )
        return;
      const width = this.#instance.widths[item];
      for (
        let count = Math.min(most, pieces, Math.ceil(missing / width));
        count >= fewest && this.stepsLeft-- > 0;
        count--
      ) {
        const price = paid + exploration.perItem + count * this.#prices[item];
        const rest = missing - count * width;
        if (rest <= 0) {
          if (price >= this.#limit || target.width - rest > target.maxWidth) continue;
          this.#limit = exploration.visit(
            repairToMinimal(this.#instance, patternOfCounts([...chosen, [item, count]]), target),
          );
          this.stepsLeft -= STEPS_PER_VISIT;
        } else if (price + exploration.perItem + table.leastPrice(n, pieces - count, rest) < this.#limit) {
          barred[item]++;
          chosen.push([item, count]);
          this.#extend(exploration, target, n - 1, 0, rest, pieces - count, price);
          chosen.pop();
          barred[item]--;
        }
      }
    }
  }
}
