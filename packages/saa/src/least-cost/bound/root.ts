import { type Lot, Pricer } from "@skive/core";
import type { Search } from "../../search/search.js";
import {
  type Certificate,
  type Duals,
  limitsAtTheirPrices,
  priceList,
  type Relaxation,
  relax,
  shortfallPenalty,
} from "./duals.js";
import { generateColumns } from "./generate-columns.js";
import { Master, type MasterSolution } from "./master.js";
import { materialBound } from "./material-bound.js";

const PENALTY_RISES = 3;
/** Σ rows² over the LP's rounds, past which the time is better spent on the plan. */
const MOST_LP_WORK = 1.5e8;

/** The bound of a search: first from the material alone, then from the LP over all patterns. */
export class Root {
  readonly relaxation: Relaxation;
  readonly pricer: Pricer;
  certificate: Certificate;
  /** The LP's last solution, once `tighten` has found one. */
  solution: MasterSolution | undefined;
  /** Whether the clock, and not the work, ended `tighten`. */
  ranOutOfTime = false;
  readonly #search: Search;
  #master: Master | undefined;

  constructor(search: Search) {
    const { instance, secondStage, problem, causes } = search;
    const blocked = new Set(causes.map((cause) => cause.product));
    this.#search = search;
    this.relaxation = relax(
      instance,
      secondStage,
      (k) => instance.maxSetups === 0 || blocked.has(problem.products[k].id),
    );
    this.pricer = new Pricer(instance);
    this.certificate = materialBound(this.relaxation);
    search.raiseBound(this.certificate.bound);
  }

  get master(): Master {
    this.#master ??= new Master(this.#search.solver, this.relaxation, this.certificate.duals);
    return this.#master;
  }

  /** Runs column generation, starting from the patterns of `seeds`. */
  async tighten(seeds: readonly Lot[], deadline: number): Promise<void> {
    const { master, pricer } = this;
    const search = this.#search;
    let work = 0;
    master.add(seeds);
    for (
      let rises = 0, penalty = shortfallPenalty(this.relaxation, this.certificate.duals);
      rises < PENALTY_RISES;
      rises++, penalty *= 100
    ) {
      master.setPenalty(penalty);
      for (const round of generateColumns({ master, pricer, centre: this.certificate, deadline })) {
        this.solution = round.solution;
        this.certificate = round.certificate;
        search.raiseBound(round.certificate.bound);
        await search.pause();
        work += master.rowCount ** 2;
        if (search.stopReason || work > MOST_LP_WORK) return;
      }
      this.ranOutOfTime = Date.now() >= deadline;
      if (!this.solution || this.solution.lack < 1e-6) return;
      if (this.#minimumsAreOutOfReach(this.solution.duals)) return search.raiseBound(Infinity);
    }
  }

  dispose(): void {
    this.#master?.dispose();
  }

  /** Farkas's lemma: at these prices the service minimums are worth more than all the stock and set-ups. */
  #minimumsAreOutOfReach(duals: Duals): boolean {
    const { instance, secondStage } = this.relaxation;
    const list = priceList(this.relaxation, duals);
    const bids = list.bids
      .filter(({ product }) => secondStage.curves[product].least > 0)
      .map((bid) => ({ ...bid, worth: Infinity }));
    const { floors } = new Pricer({ ...instance, unitCost: 0 }).cheapest({
      ...list,
      prices: duals.stock,
      setupCost: duals.setup,
      setupCostPerItem: 0,
      bids,
    });
    const needed = bids.reduce(
      (sum, { product }, n) => sum + secondStage.curves[product].least * floors[n],
      0,
    );
    return needed > limitsAtTheirPrices(instance, duals) * (1 + 1e-9) + 1e-9;
  }
}
