import type { Pricer } from "@skive/core";
import { maxOf, minOf, sumOf } from "@skive/core/internal";
import type { Certificate, ColumnPricer } from "../../loop/generate-columns.js";
import { certify, type Relaxation, servedBy } from "../bound/duals.js";
import { breakpointsOf, isCounted, isCut, partsExceeded, rangeOf, type WholeRun } from "./run-rows.js";
import type { TreeDuals, WholeRunMaster } from "./whole-run-master.js";

/** Asked for at each run length, beside each product's best. */
const EXTRA_COLUMNS = 2;
/** The work of a knapsack beside its table and search, in their steps. */
const WORK_PER_KNAPSACK = 20_000;

/**
 * Prices whole runs, by one knapsack for each run length that could be best. Between two breakpoints the same
 * patterns fit the stock and a run's own charges are fixed, so a unit is cheapest at one of the two ends.
 */
export class WholeRunPricer implements ColumnPricer<TreeDuals, WholeRun> {
  #knapsacks = 0;
  readonly #served: number[][];

  /** `lengths` are the `longestRuns` of the relaxation. */
  constructor(
    private readonly pricer: Pricer,
    private readonly relaxation: Relaxation,
    private readonly master: Pick<WholeRunMaster, "rows" | "limits">,
    private readonly lengths: readonly number[],
  ) {
    const { instance } = relaxation;
    this.#served = instance.products.map((_, k) => servedBy(instance, k));
  }

  get work(): number {
    return this.pricer.work + WORK_PER_KNAPSACK * this.#knapsacks;
  }

  price(duals: TreeDuals): Certificate<TreeDuals> & { columns: WholeRun[] } {
    const { instance, secondStage, caps } = this.relaxation;
    const { rows, limits } = this.master;
    const priced = duals.rows.flatMap((dual, n) => (dual === 0 ? [] : { row: rows[n], dual }));
    const setupOf = (product: number, run: number): number =>
      instance.setupCost -
      sumOf(priced, ({ row, dual }) => (!isCut(row) && isCounted(row, product, run) ? dual : 0));
    const worths = this.#served.map((served) => maxOf(served, (k) => duals.products[k]));
    const wanted = [...caps.keys()].filter((k) => secondStage.curves[k].most > 0);

    const ends = new Set([0, ...this.lengths, ...priced.flatMap(({ row }) => breakpointsOf(row))]);
    const lengths = new Set([...ends, ...Array.from(ends, (end) => end + 1)]);
    const leastPrices = [...worths];
    const columns: WholeRun[] = [];
    for (const run of lengths) {
      // The shorter end of a stretch can be best only where a set-up is paid for being made.
      const products = wanted.filter(
        (k) => run >= 1 && run <= caps[k] && (ends.has(run) || setupOf(k, run) < 0),
      );
      if (products.length === 0) continue;
      const stock = instance.stock.map((pieces) => Math.floor(pieces / run));
      const prices = instance.itemCosts.map((cost, item) => cost + duals.stock[item]);
      for (const { row, dual } of priced)
        if (isCut(row)) prices[row.item] -= (dual * partsExceeded(row, run)) / run;
      const rate = minOf(prices, (price, item) =>
        stock[item] > 0 ? price / instance.widths[item] : Infinity,
      );
      const bids = products
        .map((product) => ({ product, cap: 1, worth: worths[product] - setupOf(product, run) / run }))
        .filter(({ product, worth }) => instance.unitCost + rate * instance.products[product].width < worth);
      if (bids.length === 0) continue;

      this.#knapsacks++;
      const list = { prices, stock, bids, setupCost: 0, setupCostPerItem: instance.setupCostPerItem / run };
      const { floors, quotes } = this.pricer.cheapest(list, { extra: EXTRA_COLUMNS });
      for (const [n, { product }] of bids.entries())
        leastPrices[product] = Math.min(leastPrices[product], floors[n] + setupOf(product, run) / run);
      for (const { pattern, product, unitPrice } of quotes) {
        const saving = worths[product] - unitPrice - setupOf(product, run) / run;
        if (saving > 1e-9 * (1 + Math.abs(unitPrice))) columns.push({ pattern, product, run });
      }
    }

    // The duals are feasible once no unit is worth more than the cheapest run that could make it.
    const products = [...duals.products];
    for (const k of wanted)
      for (const other of this.#served[k]) products[other] = Math.min(products[other], leastPrices[k]);
    const feasible = { ...duals, products };
    const ofRows = sumOf(
      priced,
      ({ row, dual }) => dual * rangeOf(row, limits)[dual > 0 ? "lower" : "upper"],
    );
    return { duals: feasible, bound: certify(this.relaxation, feasible).bound + ofRows, columns };
  }
}

/** Every length that is some pattern's longest run, or undefined when there are more than `most`. */
export function longestRuns({ instance, caps }: Relaxation, most: number): number[] | undefined {
  const widest = maxOf(instance.products, ({ width }) => width);
  const longest = Math.max(...caps);
  const lengths = new Set(caps);
  for (const [item, stock] of instance.stock.entries()) {
    const mostPieces = Math.min(stock, Math.ceil(widest / instance.widths[item]));
    for (let pieces = Math.max(1, Math.floor(stock / longest)); stock < Infinity && pieces <= mostPieces; ) {
      const run = Math.floor(stock / pieces);
      if (run < longest && lengths.add(run).size > most) return undefined;
      pieces = Math.floor(stock / run) + 1;
    }
  }
  return [...lengths];
}
