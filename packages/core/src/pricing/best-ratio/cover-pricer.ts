import type { Column } from "../../patterns/column.js";
import { CompletionTable } from "./completion-table.js";
import { PricingPass } from "./pricing-pass.js";
import type { CheapestCovers, PricingQuery } from "./pricing-query.js";
import { groupByWindow } from "./window-groups.js";

const FIRST_CELLS_PER_ITEM = 256;
/** A step of the search takes about as long as this many cells of the table. */
const CELLS_PER_STEP = 8;
const MOST_STEPS = 4e6;
const STEPS_PER_LISTED_COLUMN = 500;

/**
 * Solves covering knapsacks over one list of widths, which must be whole and in falling order. A coarse table
 * steers an exact search, and is made finer whenever the search costs more than the table did.
 */
export class CoverPricer {
  readonly #widths: Float64Array;
  readonly #table: CompletionTable;
  #steps = 0;

  constructor(widths: Float64Array) {
    this.#widths = widths;
    this.#table = new CompletionTable(FIRST_CELLS_PER_ITEM * (widths.length + 1));
  }

  /** A measure of the time taken so far that is the same on every run. */
  get work(): number {
    return this.#steps + this.#table.cellsFilled / CELLS_PER_STEP;
  }

  /** The column with the least price for its value, and others to make about `wanted`. */
  cheapest(query: PricingQuery, wanted: number): CheapestCovers {
    const groups = groupByWindow(query.targets, this.#widths[0]);
    const found = groups
      .map((products) => this.#cheapestOf(query, products, Math.ceil(wanted / groups.length)))
      .sort((a, b) => a.leastRatio - b.leastRatio);
    return { covers: found.flatMap(({ covers }) => covers), leastRatio: found[0]?.leastRatio ?? 1 };
  }

  /** Every column priced under its value, or undefined when there are more than `limit` or they are too hard to list. */
  all(query: PricingQuery, limit: number): Column[] | undefined {
    const covers: Column[] = [];
    for (const products of groupByWindow(query.targets, this.#widths[0])) {
      const pass = new PricingPass(this.#widths, query, products, this.#table);
      pass.list(covers, limit, STEPS_PER_LISTED_COLUMN * (limit + 100));
      this.#steps += pass.steps;
      if (pass.wasCutShort) return undefined;
    }
    return covers;
  }

  #cheapestOf(query: PricingQuery, products: number[], wanted: number): CheapestCovers {
    const table = this.#table;
    const pass = new PricingPass(this.#widths, query, products, table);
    const found = pass.cheapest(table.canBeFiner ? (2 * table.size) / CELLS_PER_STEP : MOST_STEPS);
    const needsFinerTable = pass.wasCutShort && table.canBeFiner;
    if (!needsFinerTable && (pass.wasCutShort || found.covers.length > 0))
      pass.diversify(found.covers, wanted);
    this.#steps += pass.steps;
    if (!needsFinerTable) return found;
    table.size *= 2;
    return this.#cheapestOf(query, products, wanted);
  }
}
