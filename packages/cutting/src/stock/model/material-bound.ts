import { minOf, sumOf } from "@skive/core/internal";
import type { StockBar, StockInstance } from "./instance.js";
import type { Duals, TreeNode } from "./tree-node.js";

/** Each bound gives up this share of the terms that it adds, so that rounding error cannot make it false. */
export const ROUNDING_MARGIN = 1e-12;
const MOST_HALVINGS = 120;

/** The Lagrangian bound at duals that price every piece by its size: the cost of a plan that wastes nothing. */
export class MaterialBound {
  /** For each unit of size. It is the one that bounds the root best. */
  readonly price: number;

  constructor(
    private readonly instance: StockInstance,
    root: TreeNode,
  ) {
    const { pieces, bars, dearest, job } = instance;
    const units = sumOf(root.wanted, Math.abs);
    const isUndersupplied = (price: number): boolean =>
      sumOf(pieces, ({ size, useful, shortfall }) => {
        return size * (useful - shortfall.bestAt(price * size + job.costs.cut, useful));
      }) >
      sumOf(bars, (bar) => (this.#floorOf(bar, price) < 0 ? bar.capacity * Math.min(bar.stock, units) : 0));
    let [low, high] = [0, (2 * Math.max(dearest.bar, dearest.shortage)) / minOf(pieces, ({ size }) => size)];
    for (let halving = 0; halving < MOST_HALVINGS && high - low > 1e-14 * high; halving++) {
      const middle = (low + high) / 2;
      if (isUndersupplied(middle)) low = middle;
      else high = middle;
    }
    this.price = low;
  }

  /** No column improves at these, so they are a first stability centre. */
  get duals(): Duals {
    const { pieces, bars, job } = this.instance;
    return {
      pieces: Float64Array.from(pieces, ({ size }) => this.price * size + job.costs.cut),
      bars: Float64Array.from(bars, (bar) => Math.min(0, this.#floorOf(bar, this.price))),
      cuts: new Float64Array(0),
    };
  }

  of({ spent, wanted, stock }: TreeNode): number {
    const { pieces, bars, job } = this.instance;
    const units = sumOf(wanted, Math.abs);
    const owed = sumOf(pieces, ({ size, shortfall }, k) =>
      shortfall.leastCostAt(this.price * size + job.costs.cut, wanted[k]),
    );
    const gained = sumOf(
      bars,
      (bar, b) => Math.max(0, -this.#floorOf(bar, this.price)) * Math.min(stock[b], units),
    );
    return (spent + owed) * (1 - ROUNDING_MARGIN) - gained * (1 + ROUNDING_MARGIN);
  }

  /**
   * For each bar, the most capacity that one pattern can leave spare in a plan that costs no more than `cutoff`.
   * A plan costs more than the bound by at least the reduced cost of each of its patterns.
   */
  spareLimits(node: TreeNode, cutoff: number): Float64Array {
    const gap = cutoff * (1 + ROUNDING_MARGIN) - this.of(node);
    return Float64Array.from(this.instance.bars, (bar) => {
      const lossRate = this.price - bar.credit;
      if (lossRate <= 1e-6 * this.price) return Infinity;
      return Math.floor((gap - Math.max(0, this.#floorOf(bar, this.price))) / lossRate + 1e-6);
    });
  }

  /** No pattern of the bar has a lower reduced cost. */
  #floorOf({ cost, credit, capacity }: StockBar, price: number): number {
    return cost - this.instance.job.costs.cut - Math.max(price, credit) * capacity;
  }
}
