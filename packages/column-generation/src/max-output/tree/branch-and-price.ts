import { PROOF_TOLERANCE } from "@skive/search/internal";
import { roundedDown } from "../../loop/rounding.js";
import type { Steps } from "../nodes/context.js";
import type { TreeNode } from "../nodes/tree-node.js";
import { violatedCuts } from "../relaxation/cuts.js";
import type { OutputSolution } from "../relaxation/master.js";
import type { NodeSolver } from "../relaxation/node-solver.js";
import { branchOnColumn, branchOnProduct } from "./branching.js";
import { dive, STRAIGHT } from "./dive.js";

const CUTS_PER_ROUND = 20;
const MOST_CUTS = 200;

/** The complete search. It can be run a little at a time, and lowers the bound as it goes. */
export class BranchAndPrice {
  readonly #open: TreeNode[];
  /** The highest bound among nodes that were neither closed nor split. */
  #givenUp = -Infinity;

  constructor(
    readonly solver: NodeSolver,
    root: TreeNode,
  ) {
    this.#open = [root];
  }

  get isDone(): boolean {
    return this.#open.length === 0;
  }

  /** Goes depth first, from the node with the highest bound. */
  *run(budget: number): Steps {
    const { solver } = this;
    const { incumbent } = solver.context;
    const open = this.#open;
    open.sort((a, b) => incumbent.tighterOf(a.bound) - incumbent.tighterOf(b.bound));
    for (const end = solver.work + budget; solver.work < end && !incumbent.isOptimal; ) {
      const node = open.pop();
      if (!node) break;
      const children = yield* this.#split(node);
      if (!incumbent.canBeBeatenWithin(node.bound)) continue;
      if (children) open.push(...children);
      else this.#givenUp = Math.max(this.#givenUp, node.bound);
    }
    incumbent.tightenOverBetter(open.reduce((highest, { bound }) => Math.max(highest, bound), this.#givenUp));
  }

  *#split(node: TreeNode): Steps<TreeNode[] | undefined> {
    const { context } = this.solver;
    const { instance, incumbent } = context;
    const solution = yield* this.#solveWithCuts(node);
    if (!solution) return undefined;
    context.offer([...node.lots, ...roundedDown(solution.lots, node.stock)]);
    if (node.bound <= incumbent.value * (1 + PROOF_TOLERANCE / 2)) return undefined;
    const byProduct = branchOnProduct(instance, node, solution.lots);
    if (byProduct) return byProduct;
    // The mix of products has just become whole, and a dive is the quickest way to a plan with that mix.
    if (instance.products.length > 1 && node.caps.size + node.lots.length === 0)
      yield* dive(this.solver, { ...node }, STRAIGHT);
    return branchOnColumn(instance, node, solution.lots);
  }

  *#solveWithCuts(node: TreeNode): Steps<OutputSolution | undefined> {
    const { master } = this.solver;
    for (;;) {
      const solution = yield* this.solver.solve(node);
      if (!solution || master.cuts.length >= MOST_CUTS) return solution;
      const cuts = violatedCuts(solution.lots, node.stock, CUTS_PER_ROUND);
      if (cuts.length === 0) return solution;
      master.addCuts(cuts);
    }
  }
}
