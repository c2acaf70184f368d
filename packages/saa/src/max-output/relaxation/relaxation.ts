import {
  CoverPricer,
  type Instance,
  type Pattern,
  type PricingQuery,
  patternTotal,
  type Target,
} from "@skive/core";
import { dot, ROUNDING_MARGIN } from "../simple-bounds.js";
import type { Standing } from "../standing.js";
import type { Means, Work } from "../work.js";
import { pairsAllowed, pairsIn } from "./cuts.js";
import { blend, type Duals, scaled } from "./duals.js";
import { Master, type MasterSolution } from "./master.js";
import { coverKey, limitOn, type Subproblem, targetsFor } from "./subproblem.js";

/** The weight of the best bound's prices. It falls each time that they give no column. */
const SMOOTHING = 0.6;
/** Asked for in one round. */
const FEWEST_COLUMNS = 10;
const COLUMNS_PER_ITEM = 0.3;

/**
 * Column generation. Prices are taken between the master's duals and those of the best bound, which stops them
 * from swinging. A bound comes from prices and exact pricing alone, so no error in the solver can make it false.
 */
export class Relaxation {
  readonly instance: Instance;
  readonly master: Master;
  readonly pricer: CoverPricer;

  constructor(
    readonly standing: Standing,
    readonly means: Means,
  ) {
    this.instance = standing.instance;
    this.master = new Master(this.instance, means.solver);
    this.pricer = new CoverPricer(this.instance.widths);
  }

  get work(): number {
    return this.master.work + this.pricer.work;
  }

  /**
   * Lowers the subproblem's bound until it rounds to the master's value, or for so many rounds.
   * Returns the master's solution, or nothing when the subproblem holds no better plan or the solver failed.
   */
  *solve(subproblem: Subproblem, rounds = Infinity): Work<MasterSolution | undefined> {
    const { standing, master } = this;
    if (!standing.canBeBeatenWithin(subproblem.bound)) return undefined;
    const targets = targetsFor(this.instance, subproblem, standing.aim);
    let centreBound = this.boundAt(subproblem, targets, subproblem.centre);
    const lower = (): boolean => {
      subproblem.bound = Math.min(subproblem.bound, centreBound);
      return !standing.canBeBeatenWithin(subproblem.bound);
    };
    if (lower()) return undefined;
    master.focus(subproblem, targets);
    const wanted = Math.ceil(
      FEWEST_COLUMNS + COLUMNS_PER_ITEM * subproblem.stock.filter((count) => count > 0).length,
    );

    for (let round = 1; ; round++) {
      const solution = master.solve(this.means.deadline);
      yield;
      if (!solution || round >= rounds) return solution;
      const reached = subproblem.value + solution.value;
      const tolerance = 1e-7 + 1e-10 * Math.abs(reached);
      for (let misses = 1, added = 0; added === 0; misses++) {
        if (reached + tolerance >= Math.min(standing.bound, standing.round(subproblem.bound)))
          return solution;
        const weight = Math.max(0, 1 - (1 - SMOOTHING) * misses);
        const duals = blend(solution.duals, subproblem.centre, weight);
        const { covers, leastRatio } = this.pricer.cheapest(this.queryAt(subproblem, targets, duals), wanted);
        const safe = scaled(duals, 1 / leastRatio);
        const bound = this.boundAt(subproblem, targets, safe);
        if (bound < centreBound) [subproblem.centre, centreBound] = [safe, bound];
        if (lower()) return undefined;
        added = master.add(covers);
        if (added === 0 && weight === 0) return solution;
        yield;
      }
    }
  }

  /** Asks for the bargains at these prices. Capped covers are barred, since the bound counts them apart. */
  queryAt({ stock, caps }: Subproblem, targets: readonly Target[], duals: Duals): PricingQuery {
    const cutPrice = this.#cutPricer(duals);
    return {
      prices: duals.items,
      stock,
      targets: targets.map((target, k) => ({ ...target, value: target.value - duals.products[k] })),
      surcharge: (pattern, product) =>
        caps.size > 0 && caps.has(coverKey({ pattern, product })) ? Infinity : cutPrice(pattern),
    };
  }

  /** The Lagrangian bound, for prices at which no cover but a capped one is a bargain. */
  boundAt(subproblem: Subproblem, targets: readonly Target[], duals: Duals): number {
    const { value, stock, least, most, caps } = subproblem;
    let credit = value + dot(duals.items, stock);
    let debit = 0;
    for (const [n, price] of duals.cuts.entries()) credit += price * pairsAllowed(stock, this.master.cuts[n]);
    for (const [k, price] of duals.products.entries()) {
      if (price > 0) credit += price * most[k];
      else debit -= price * least[k];
    }
    const cutPrice = this.#cutPricer(duals);
    for (const [key, cap] of caps) {
      const { pattern, product } = cap;
      const repeat = limitOn(cap, key, subproblem, this.instance.widths, targets);
      const worth = this.instance.products[product].value - duals.products[product];
      credit += repeat * Math.max(0, worth - patternTotal(pattern, duals.items) - cutPrice(pattern));
    }
    return credit * ROUNDING_MARGIN - debit;
  }

  #cutPricer({ cuts: prices }: Duals): (pattern: Pattern) => number {
    const binding = [...prices.keys()].filter((n) => prices[n] > 0);
    return (pattern) =>
      binding.reduce((sum, n) => sum + prices[n] * pairsIn(pattern, this.master.cuts[n]), 0);
  }
}
