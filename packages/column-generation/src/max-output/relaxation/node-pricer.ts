import {
  type CoverPricer,
  type Instance,
  type Pattern,
  type PricingQuery,
  patternTotal,
  type Target,
} from "@skive/core";
import { type Column, columnKey, dot, maxOf, sumOf } from "@skive/core/internal";
import type { Certificate } from "../../loop/generate-columns.js";
import type { ListingPricer } from "../../loop/within-gap.js";
import type { Context } from "../nodes/context.js";
import { type OutputDuals, scaled } from "../nodes/duals.js";
import { ROUNDING_MARGIN } from "../nodes/simple-bounds.js";
import { limitOn, type TreeNode, targetsFor } from "../nodes/tree-node.js";
import { pairsAllowed, pairsIn, type SubsetRowCut } from "./cuts.js";

/** Asked for in one round. More columns make fewer rounds, each with a slower LP. */
const COLUMNS_WANTED = { least: 10, perItem: 0.3 };

/** Prices the columns of one node, and bounds it from duals and exact pricing alone. */
export class NodePricer implements ListingPricer<OutputDuals> {
  readonly targets: Target[];
  readonly #instance: Instance;

  constructor(
    { instance, incumbent }: Context,
    private readonly node: TreeNode,
    private readonly pricer: CoverPricer,
    private readonly cuts: readonly SubsetRowCut[],
  ) {
    this.#instance = instance;
    this.targets = targetsFor(instance, node, incumbent.cutoff);
  }

  price(duals: OutputDuals): Certificate<OutputDuals> & { columns: Column[] } {
    const items = sumOf(this.node.stock, Math.sign);
    const wanted = Math.ceil(COLUMNS_WANTED.least + COLUMNS_WANTED.perItem * items);
    const { covers, leastRatio } = this.pricer.cheapest(this.#queryAt(duals, 0), wanted);
    // Farley's bound: scaled by the best column's ratio, the duals are feasible.
    return { ...this.certify(scaled(duals, 1 / leastRatio)), columns: covers };
  }

  within(duals: OutputDuals, gap: number, most: number): Column[] | undefined {
    return this.pricer.all(
      this.#queryAt(duals, gap + 1e-9 * (gap + maxOf(this.targets, ({ value }) => value))),
      most,
    );
  }

  /** For duals at which no column improves, unless it is capped. */
  certify(duals: OutputDuals): Certificate<OutputDuals> {
    const { value, stock, least, most, caps } = this.node;
    const { widths, products } = this.#instance;
    let credit = value + dot(duals.stock, stock);
    let debit = 0;
    for (const [n, dual] of duals.cuts.entries()) credit += dual * pairsAllowed(stock, this.cuts[n]);
    for (const [k, dual] of duals.products.entries()) {
      if (dual > 0) credit += dual * most[k];
      else debit -= dual * least[k];
    }
    const cutPrice = this.#cutPricer(duals);
    for (const [key, cap] of caps) {
      const { pattern, product } = cap;
      const price = duals.products[product] + patternTotal(pattern, duals.stock) + cutPrice(pattern);
      credit +=
        limitOn(cap, key, this.node, widths, this.targets) * Math.max(0, products[product].value - price);
    }
    return { duals, bound: credit * ROUNDING_MARGIN - debit };
  }

  /** Asks for the columns whose reduced cost is below `margin`. Capped ones are barred: the bound counts them apart. */
  #queryAt(duals: OutputDuals, margin: number): PricingQuery {
    const { stock, caps } = this.node;
    return {
      prices: duals.stock,
      stock,
      targets: this.targets.map((target, k) => ({
        ...target,
        value: target.value - duals.products[k] + margin,
      })),
      surcharge: (pattern, product) =>
        caps.size > 0 && caps.has(columnKey({ pattern, product })) ? Infinity : 0,
      subsetCharges: Array.from(duals.cuts, (price, n) => ({ items: this.cuts[n], price })).filter(
        ({ price }) => price > 0,
      ),
    };
  }

  #cutPricer({ cuts: duals }: OutputDuals): (pattern: Pattern) => number {
    const binding = [...duals.keys()].filter((n) => duals[n] > 0);
    return (pattern) => sumOf(binding, (n) => duals[n] * pairsIn(pattern, this.cuts[n]));
  }
}
