import { type Pricer, setupCostOf } from "@skive/core";
import { blend, type Certificate, certify, type Duals, priceList } from "./duals.js";
import type { Master, MasterSolution } from "./master.js";

export interface GenerationOptions {
  master: Master;
  pricer: Pricer;
  /** The best duals known. */
  centre: Certificate;
  /** As a `Date.now()` value. */
  deadline: number;
}

export interface Round {
  solution: MasterSolution;
  /** The best so far. */
  certificate: Certificate;
}

/** The LP's duals swing widely, so pricing stays this near to the best ones known (Wentges smoothing). */
const SMOOTHING = 0.8;
const EXTRA_COLUMNS = 40;
const COLUMNS_PER_ROW = 6;
/** The LP counts as solved when what remains is this share of its set-up costs, which no plan comes as near as. */
const SETUP_TOLERANCE = 0.005;

/** Yields each round until the master is optimal over all patterns, or time is up. */
export function* generateColumns({ master, pricer, centre, deadline }: GenerationOptions): Generator<Round> {
  let certificate = centre;

  /** Returns how many patterns joined the master. */
  const priceAt = (duals: Duals, lp: Duals): number => {
    const list = priceList(master.relaxation, duals);
    const { floors, quotes } = pricer.cheapest(list, { extra: EXTRA_COLUMNS });
    const worth = [...duals.worth];
    for (const [n, { product }] of list.bids.entries()) worth[product] = floors[n];
    const next = certify(master.relaxation, { ...duals, worth });
    if (next.bound > certificate.bound) certificate = next;
    return master.add(
      quotes.filter((quote) => master.reducedCost(quote, lp) < -1e-9 * (1 + Math.abs(quote.unitPrice))),
    );
  };

  while (Date.now() < deadline) {
    const solution = master.solve((deadline - Date.now()) / 1000);
    if (!solution) return;
    const { duals, value, settled, lots } = solution;
    master.prune(duals, Math.max(1000, COLUMNS_PER_ROW * master.rowCount));
    const added = priceAt(blend(duals, certificate.duals, SMOOTHING), duals) || priceAt(duals, duals);
    yield { solution, certificate };

    const setups = lots.reduce(
      (sum, lot) => sum + (setupCostOf(master.relaxation.instance, lot.pattern) * lot.repeat) / lot.run,
      0,
    );
    if (
      settled &&
      (added === 0 || value - certificate.bound <= SETUP_TOLERANCE * setups + 1e-9 * Math.abs(value))
    )
      return;
  }
}
