import {
  type Certificate,
  pairsAllowed,
  pairsIn,
  type SubsetRowCut,
} from "@skive/column-generation/internal";
import { patternTotal } from "@skive/core";
import { sumOf } from "@skive/core/internal";
import type { Column } from "../model/column.js";
import type { StockInstance } from "../model/instance.js";
import { ROUNDING_MARGIN } from "../model/material-bound.js";
import { type Duals, roomFor, type TreeNode } from "../model/tree-node.js";

/** One node's linear relaxation over all columns. It bounds the node from duals alone, and so trusts no solver. */
export class Relaxation {
  constructor(
    readonly instance: StockInstance,
    readonly node: TreeNode,
    /** For each bar. A pattern that leaves more is in no plan that beats the incumbent. */
    readonly spareLimits: Float64Array,
    readonly cuts: readonly SubsetRowCut[],
  ) {}

  /** The most repeats of a column, apart from what the rows allow. */
  limitOn(column: Column): number {
    const { node } = this;
    if (column.spare > this.spareLimits[column.bar] || roomFor(column, node) === 0) return 0;
    return node.caps.get(column.key)?.repeat ?? Infinity;
  }

  reducedCost({ cost, bar, pattern }: Column, duals: Duals): number {
    let reduced = cost - patternTotal(pattern, duals.pieces) - duals.bars[bar];
    for (let n = 0; n < duals.cuts.length; n++) {
      if (duals.cuts[n] > 0) reduced += duals.cuts[n] * pairsIn(pattern, this.cuts[n]);
    }
    return reduced;
  }

  /** For duals at which no column improves, unless it is capped. */
  certify(duals: Duals): Certificate<Duals> {
    const { spent, wanted, stock, leastBars, caps } = this.node;
    const units = sumOf(wanted, Math.abs);
    let debit = spent;
    for (const [k, { shortfall }] of this.instance.pieces.entries())
      debit += shortfall.leastCostAt(duals.pieces[k], wanted[k]);
    for (const [bar, least] of leastBars) debit += Math.max(0, duals.bars[bar]) * least;
    let credit = sumOf(duals.bars, (dual, bar) => Math.max(0, -dual) * Math.min(stock[bar], units));
    credit += sumOf(duals.cuts, (dual, n) => dual * pairsAllowed(wanted, this.cuts[n]));
    for (const cap of caps.values()) {
      const limit = this.limitOn(cap);
      if (limit > 0) credit += limit * Math.max(0, -this.reducedCost(cap, duals));
    }
    return { duals, bound: debit * (1 - ROUNDING_MARGIN) - credit * (1 + ROUNDING_MARGIN) };
  }

  /**
   * The better of two ways to mend duals whose columns have reduced costs as low as `deficits`, one for each bar:
   * charge those to the bars, or scale the duals down until the bars in ample supply have none, as Farley did.
   */
  certifyDespite(duals: Duals, deficits: Float64Array): Certificate<Duals> {
    const { bars } = this.instance;
    const charged = duals.bars.map((dual, bar) => dual + deficits[bar]);
    let scale = 1;
    for (const [bar, { leastCost }] of bars.entries()) {
      if (duals.bars[bar] >= 0 && charged[bar] < 0 && leastCost > 0)
        scale = Math.min(scale, leastCost / (leastCost - charged[bar]));
    }
    const plain = this.certify({ ...duals, bars: charged });
    if (scale === 1) return plain;
    const scaled = this.certify({
      pieces: duals.pieces.map((dual) => dual * scale),
      cuts: duals.cuts.map((dual) => dual * scale),
      bars: charged.map((dual, bar) =>
        Math.min(Math.max(0, duals.bars[bar]), scale * dual + (1 - scale) * bars[bar].leastCost),
      ),
    });
    return scaled.bound > plain.bound ? scaled : plain;
  }
}
