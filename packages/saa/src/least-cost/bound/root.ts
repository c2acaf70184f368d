import { type Lot, Pricer } from "@skive/core";
import type { Search } from "../../search/search.js";
import { type Certificate, type Relaxation, relax, shortfallPenalty } from "./duals.js";
import { generateColumns } from "./generate-columns.js";
import { Master, type MasterSolution } from "./master.js";
import { materialBound } from "./material-bound.js";
import { mostUnits } from "./whole-units.js";

const MOST_PASSES = 4;
/** Σ rows² over the LP's rounds, past which the time is better spent on the plan. */
const MOST_LP_WORK = 6e7;
const FEWEST_USEFUL_ROUNDS = 80;

/** The bound of a search: first from the material alone, then from the LP over all patterns. */
export class Root {
  readonly relaxation: Relaxation;
  readonly pricer: Pricer;
  certificate: Certificate;
  /** The LP's last solution, once `tighten` has found one. */
  solution: MasterSolution | undefined;
  /** No plan worth having makes more, of all products together. */
  mostUnits = Infinity;
  /** Whether the clock, and not the work, ended some step, so that another run might differ. */
  ranOutOfTime = false;
  readonly #search: Search;
  #master: Master | undefined;
  #work = 0;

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
    const itemsInUse = new Set(seeds.flatMap((lot) => lot.pattern.items)).size;
    if (FEWEST_USEFUL_ROUNDS * itemsInUse ** 2 > MOST_LP_WORK) return;
    const { master } = this;
    master.add(seeds);
    let penalty = shortfallPenalty(this.relaxation, this.certificate.duals);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      master.setPenalty(penalty);
      const solution = await this.#generate(deadline);
      if (!solution) return;

      // The LP may make a fraction of a unit more than can be made, and one unit can be worth a great deal.
      // Once that is forbidden the stock has no price, so a later pass may know less.
      const most = Math.min(this.mostUnits, mostUnits(this.relaxation, solution.duals));
      this.mostUnits = most;
      if (most < 0) return this.#search.raiseBound(Infinity);
      if (solution.lack > 1e-6) penalty *= 100;
      else if (solution.lots.reduce((sum, lot) => sum + lot.repeat, 0) > most + 1e-3) master.limitUnits(most);
      else return;
    }
  }

  dispose(): void {
    this.#master?.dispose();
  }

  /** The LP's optimum, or undefined when the search, the time or the work ran out first. */
  async #generate(deadline: number): Promise<MasterSolution | undefined> {
    const { master, pricer } = this;
    const search = this.#search;
    for (const round of generateColumns({ master, pricer, centre: this.certificate, deadline })) {
      this.solution = round.solution;
      this.certificate = round.certificate;
      search.raiseBound(round.certificate.bound);
      await search.pause();
      this.#work += master.rowCount ** 2;
      if (search.stopReason || this.#work > MOST_LP_WORK) return undefined;
    }
    this.ranOutOfTime = Date.now() >= deadline;
    return this.ranOutOfTime ? undefined : this.solution;
  }
}
