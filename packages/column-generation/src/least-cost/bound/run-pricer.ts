import { type Pricer, setupCostOf } from "@skive/core";
import type { Column } from "@skive/core/internal";
import type { Certificate } from "../../loop/generate-columns.js";
import type { ListingPricer } from "../../loop/within-gap.js";
import { certify, type Duals, priceList, type Relaxation, reducedCost, runOf } from "./duals.js";

const EXTRA_COLUMNS = 40;
/** A listing gives up past so many columns, or steps, for each pattern that is wanted. */
const LISTING = { columns: 10, steps: 2000 };

/** Prices columns that each pay their set-up spread over their longest run. */
export class RunPricer implements ListingPricer<Duals> {
  constructor(
    private readonly pricer: Pricer,
    private readonly relaxation: Relaxation,
    private readonly steps?: number,
  ) {}

  price(duals: Duals, masterDuals: Duals): Certificate<Duals> & { columns: Column[] } {
    const list = priceList(this.relaxation, duals);
    const { floors, quotes } = this.pricer.cheapest(list, { extra: EXTRA_COLUMNS, steps: this.steps });
    // Lowering each product's dual to its cheapest column's price makes the duals feasible.
    const products = [...duals.products];
    for (const [n, { product }] of list.bids.entries()) products[product] = floors[n];
    const columns = quotes.filter(
      (column) =>
        reducedCost(this.relaxation, column, masterDuals) < -1e-9 * (1 + Math.abs(column.unitPrice)),
    );
    return { ...certify(this.relaxation, { ...duals, products }), columns };
  }

  within(duals: Duals, gap: number, most: number): Column[] | undefined {
    const { relaxation } = this;
    const limits = { limit: LISTING.columns * most, steps: LISTING.steps * most };
    const { quotes, complete } = this.pricer.all(priceList(relaxation, duals, gap), limits);
    if (!complete) return undefined;
    // A run of one unit pays nearly all its set-up beyond the LP's share, and a whole run pays its reduced cost each time.
    return quotes.filter((column) => {
      const [cost, run] = [column.unitPrice - duals.products[column.product], runOf(relaxation, column)];
      const setup = setupCostOf(relaxation.instance, column.pattern) + duals.setup;
      return relaxation.instance.allowOversize || Math.min(cost + setup * (1 - 1 / run), cost * run) <= gap;
    });
  }
}
