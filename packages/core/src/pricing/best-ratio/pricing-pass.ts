import type { Column } from "../../patterns/column.js";
import { patternTotal } from "../../patterns/pattern.js";
import type { CompletionTable } from "./completion-table.js";
import { CoverWalk } from "./cover-walk.js";
import { PairCharges } from "./pair-charges.js";
import type { CheapestCovers, PricingQuery } from "./pricing-query.js";

/** Prices nearer than this, relatively, count as equal. It is well above the rounding error of a sum. */
const TIE = 1e-11;
/** What an extra column must save, relatively. */
const LEAST_SAVING = 1e-9;
const STEPS_PER_EXTRA_COLUMN = 3000;
const TRIES_PER_EXTRA_COLUMN = 4;
const STEPS_PER_MEETING = 20;

/** The patterns of one product that share their widest item, and a bound on their price over its value. */
interface Branch {
  product: number;
  leader: number;
  ratio: number;
}

/** One query, for the products that share a table. The walk sees only the items in stock. */
export class PricingPass {
  readonly #inStock: number[] = [];
  readonly #walk: CoverWalk;
  /** The most promising first. */
  readonly #branches: Branch[] = [];
  steps = 0;

  constructor(
    readonly widths: Float64Array,
    readonly query: PricingQuery,
    products: readonly number[],
    table: CompletionTable,
  ) {
    const { targets, stock, prices } = query;
    for (let item = 0; item < widths.length; item++) if (stock[item] > 0) this.#inStock.push(item);
    const priced = { widths: this.#pick(widths), stock: this.#pick(stock), prices: this.#pick(prices) };
    table.fill(
      priced,
      products.map((product) => targets[product]),
    );
    this.#walk = new CoverWalk(priced, table, new PairCharges(query.subsetCharges ?? [], this.#inStock));
    for (const product of products) {
      for (let leader = 0; leader < priced.widths.length; leader++) {
        const ratio = this.#walk.leaderBound(targets[product], leader) / targets[product].value;
        if (ratio < 1) this.#branches.push({ product, leader, ratio });
      }
    }
    this.#branches.sort((a, b) => a.ratio - b.ratio);
  }

  /** Whether the last search ran out of steps. */
  get wasCutShort(): boolean {
    return this.#walk.stepsLeft < 0;
  }

  /** The improving column of least price for its value, if there is one. */
  cheapest(steps: number): CheapestCovers {
    this.#walk.stepsLeft = steps;
    let covers: Column[] = [];
    let leastRatio = 1;
    for (const branch of this.#branches) {
      if (branch.ratio >= leastRatio * (1 - TIE)) break;
      const best = this.#bestOf(branch, leastRatio);
      if (best) [covers, leastRatio] = [[best.column], best.ratio];
      if (this.wasCutShort) leastRatio = Math.min(leastRatio, branch.ratio);
    }
    return { covers, leastRatio: leastRatio * (1 - 2 * TIE) };
  }

  /**
   * Adds improving columns until there are `wanted`. Each makes its items just dear enough that it improves no
   * more, which turns the next to other items. The table stays a lower bound, since prices only rise.
   */
  diversify(covers: Column[], wanted: number): void {
    const { widths } = this;
    const prices = this.query.prices.slice();
    const markUp = ({ pattern, product }: Column): void => {
      const saving = this.query.targets[product].value - patternTotal(pattern, prices);
      const rate = Math.max(0, saving) / patternTotal(pattern, widths);
      for (const item of pattern.items) prices[item] += rate * widths[item];
      this.#pick(prices, this.#walk.priced.prices);
    };
    covers.forEach(markUp);
    for (const branch of this.#branches.slice(0, TRIES_PER_EXTRA_COLUMN * wanted)) {
      if (covers.length >= wanted) return;
      this.#walk.stepsLeft = STEPS_PER_EXTRA_COLUMN;
      const best = this.#bestOf(branch, 1 - LEAST_SAVING);
      if (!best) continue;
      covers.push(best.column);
      markUp(best.column);
    }
  }

  /** Adds every improving column, unless they pass `limit` or the steps run out. */
  list(covers: Column[], limit: number, steps: number): void {
    this.#walk.stepsLeft = steps;
    for (const branch of this.#branches) {
      this.#search(branch, 1, (column) => {
        if (covers.push(column) > limit) this.#walk.stepsLeft = -1;
      });
    }
  }

  #bestOf(branch: Branch, ratio: number): { column: Column; ratio: number } | undefined {
    let best: { column: Column; ratio: number } | undefined;
    this.#search(branch, ratio * (1 - TIE), (column, price) => {
      best = { column, ratio: price / this.query.targets[branch.product].value };
      this.#walk.limit = price * (1 - TIE);
    });
    return best;
  }

  #search(
    { product, leader }: Branch,
    ratio: number,
    onColumn: (column: Column, price: number) => void,
  ): void {
    const walk = this.#walk;
    const { targets, surcharge } = this.query;
    const steps = walk.stepsLeft;
    walk.limit = targets[product].value * ratio;
    walk.meet = (bare) => {
      walk.stepsLeft -= STEPS_PER_MEETING;
      const pattern = { items: walk.items.map((n) => this.#inStock[n]), counts: walk.counts.slice() };
      const price = bare + (surcharge?.(pattern, product) ?? 0);
      if (price < walk.limit) onColumn({ pattern, product }, price);
    };
    walk.walk(targets[product], leader);
    this.steps += steps - walk.stepsLeft;
  }

  #pick(all: Float64Array, picked: Float64Array = new Float64Array(this.#inStock.length)): Float64Array {
    for (let n = 0; n < picked.length; n++) picked[n] = all[this.#inStock[n]];
    return picked;
  }
}
