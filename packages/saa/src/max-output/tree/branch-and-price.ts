import { PROOF_TOLERANCE } from "../../search/gap.js";
import { violatedCuts } from "../relaxation/cuts.js";
import type { MasterSolution } from "../relaxation/master.js";
import type { Relaxation } from "../relaxation/relaxation.js";
import { roundedDown } from "../relaxation/rounding.js";
import type { Subproblem } from "../relaxation/subproblem.js";
import type { Work } from "../work.js";
import { branchOnCover, branchOnProduct } from "./branching.js";
import { dive, STRAIGHT } from "./dive.js";

const CUTS_PER_ROUND = 20;
const MOST_CUTS = 200;

/** The complete search. It can be run a little at a time, and lowers the bound as it goes. */
export class BranchAndPrice {
  readonly #open: Subproblem[];
  /** The highest bound among subproblems that were neither closed nor split. */
  #givenUp = -Infinity;

  constructor(
    readonly relaxation: Relaxation,
    root: Subproblem,
  ) {
    this.#open = [root];
  }

  get isDone(): boolean {
    return this.#open.length === 0;
  }

  /** Goes depth first, from the subproblem with the highest bound. */
  *run(budget: number): Work {
    const { relaxation } = this;
    const { standing } = relaxation;
    const open = this.#open;
    open.sort((a, b) => standing.round(a.bound) - standing.round(b.bound));
    for (const end = relaxation.work + budget; relaxation.work < end && !standing.isSettled; ) {
      const subproblem = open.pop();
      if (!subproblem) break;
      const children = yield* this.#split(subproblem);
      if (!standing.canBeBeatenWithin(subproblem.bound)) continue;
      if (children) open.push(...children);
      else this.#givenUp = Math.max(this.#givenUp, subproblem.bound);
    }
    standing.limit(open.reduce((highest, { bound }) => Math.max(highest, bound), this.#givenUp));
  }

  *#split(subproblem: Subproblem): Work<Subproblem[] | undefined> {
    const { instance, standing } = this.relaxation;
    const solution = yield* this.#solveWithCuts(subproblem);
    if (!solution) return undefined;
    standing.offer([...subproblem.lots, ...roundedDown(solution.lots, subproblem.stock)]);
    if (subproblem.bound <= standing.value * (1 + PROOF_TOLERANCE / 2)) return undefined;
    const byProduct = branchOnProduct(instance, subproblem, solution.lots);
    if (byProduct) return byProduct;
    // The mix of products has just become whole, and a dive is the quickest way to a plan with that mix.
    if (instance.products.length > 1 && subproblem.caps.size + subproblem.lots.length === 0)
      yield* dive(this.relaxation, { ...subproblem }, STRAIGHT);
    return branchOnCover(instance, subproblem, solution.lots);
  }

  *#solveWithCuts(subproblem: Subproblem): Work<MasterSolution | undefined> {
    const { master } = this.relaxation;
    for (;;) {
      const solution = yield* this.relaxation.solve(subproblem);
      if (!solution || master.cuts.length >= MOST_CUTS) return solution;
      const cuts = violatedCuts(solution.lots, subproblem.stock, CUTS_PER_ROUND);
      if (cuts.length === 0) return solution;
      master.addCuts(cuts);
    }
  }
}
