import { type Lot, Pricer } from "@skive/core";
import { type Column, totalUnits } from "@skive/core/internal";
import type { JoiningSearch } from "@skive/search/internal";
import type { Certificate } from "../../loop/generate-columns.js";
import { artificialCost, type Duals, type Relaxation, relax } from "./duals.js";
import { RunMaster, type RunSolution } from "./master.js";
import { materialBound } from "./material-bound.js";
import { pooledBounds } from "./pooled-bound.js";
import { rounds } from "./rounds.js";
import { mostUnits } from "./whole-units.js";

const MOST_PASSES = 4;
/** Σ rows² over the LP's rounds, past which the time is better spent on the plan. */
const MOST_LP_WORK = 6e7;
/** With more, that work would end the LP before its bound began to rise. */
export const MOST_ITEM_ROWS = 850;
const ARTIFICIAL_GROWTH = 100;
/** The pooled LP ends when these last rounds gained only this share of what the plan spends. */
const STALL = { rounds: 3, gain: 1e-5 };

/** The bound of a search: first from the material alone, then from the LP over all patterns. */
export class Root {
  readonly relaxation: Relaxation;
  readonly pricer: Pricer;
  certificate: Certificate<Duals>;
  /** The LP's last solution, once `tighten` has found one. */
  solution: RunSolution | undefined;
  /** No plan worth having makes more, of all products together. */
  mostUnits = Infinity;
  /** Whether the clock, and not the work, ended some step, so that another run might differ. */
  ranOutOfTime = false;
  #master: RunMaster | undefined;
  #work = 0;

  constructor(private readonly search: JoiningSearch) {
    const { instance, secondStage, problem, causes } = search;
    const blocked = new Set(causes.map((cause) => cause.product));
    this.relaxation = relax(
      instance,
      secondStage,
      (k) => instance.maxSetups === 0 || blocked.has(problem.products[k].id),
    );
    this.pricer = new Pricer(instance);
    this.certificate = materialBound(this.relaxation);
    search.raiseBound(this.certificate.bound);
  }

  get master(): RunMaster {
    this.#master ??= new RunMaster(this.search.solver, this.relaxation, this.certificate.duals);
    return this.#master;
  }

  /** Runs column generation, starting from the patterns of `seeds`. */
  async tighten(seeds: readonly Lot[], deadline: number): Promise<void> {
    if (itemsIn(seeds) > MOST_ITEM_ROWS) return this.tightenInPools(seeds, deadline);
    const { master } = this;
    master.add(seeds);
    let cost = artificialCost(this.relaxation, this.certificate.duals);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      master.setArtificialCost(cost);
      const solution = await this.#generate(deadline);
      if (!solution) return;

      // The LP may make a fraction of a unit more than can be made, and one unit can be worth a great deal.
      // Once that is forbidden the stock has no price, so a later pass may know less.
      const most = Math.min(this.mostUnits, mostUnits(this.relaxation, solution.duals));
      this.mostUnits = most;
      if (most < 0) return this.search.raiseBound(Infinity);
      if (solution.artificial > 1e-6) cost *= ARTIFICIAL_GROWTH;
      else if (totalUnits(solution.lots) > most + 1e-3) master.limitUnits(most);
      else return;
    }
  }

  /** Far quicker on a long stock list, for a slightly weaker bound and no `solution`. */
  async tightenInPools(seeds: readonly Lot[], deadline: number): Promise<void> {
    const { search, relaxation, pricer } = this;
    const lp = { solver: search.solver, relaxation, pricer };
    const rises: number[] = [];
    for (const certificate of pooledBounds(lp, this.certificate, seeds, deadline)) {
      if (rises.length > 0 || certificate.bound > this.certificate.bound) rises.push(certificate.bound);
      this.certificate = certificate;
      search.raiseBound(certificate.bound);
      await search.pause();
      const lateGain = certificate.bound - (rises.at(-1 - STALL.rounds) ?? -Infinity);
      if (search.stopReason || lateGain < STALL.gain * search.spending) return;
    }
    this.ranOutOfTime = Date.now() >= deadline;
  }

  dispose(): void {
    this.#master?.dispose();
  }

  /** The LP's optimum, or undefined when the search, the time or the work ran out first. */
  async #generate(deadline: number): Promise<RunSolution | undefined> {
    const { master, search } = this;
    for (const { solution, centre } of rounds(this, this.certificate, deadline)) {
      [this.solution, this.certificate] = [solution, centre];
      search.raiseBound(centre.bound);
      await search.pause();
      this.#work += master.rowCount ** 2;
      if (search.stopReason || this.#work > MOST_LP_WORK) return undefined;
    }
    this.ranOutOfTime = Date.now() >= deadline;
    return this.ranOutOfTime ? undefined : this.solution;
  }
}

/** The rows that an LP would need for these lots. */
export function itemsIn(lots: readonly Lot[]): number {
  return new Set(lots.flatMap((lot) => lot.pattern.items)).size;
}

/** Raises the search's bound, and offers no plan. Returns the LP's duals and the columns found on the way. */
export async function readRoot(
  search: JoiningSearch,
  deadline: number,
): Promise<{ duals: Duals; columns: Column[] }> {
  search.report("finding a bound");
  const root = new Root(search);
  try {
    await root.tighten(search.plan ?? [], deadline);
    return { duals: root.certificate.duals, columns: root.master.columns };
  } finally {
    root.dispose();
  }
}
