import { type Steps, violatedCuts } from "@skive/column-generation/internal";
import { minOf } from "@skive/core/internal";
import { roundDown } from "../heuristics/rounding.js";
import type { TreeNode } from "../model/tree-node.js";
import type { StockSolution } from "../relaxation/master.js";
import type { NodeSolver } from "../relaxation/node-solver.js";
import { branchOnBar, branchOnColumn } from "./branching.js";

const CUTS_PER_ROUND = 20;
const MOST_CUTS = 100;

/** The complete search. It can be run a little at a time, and raises the bound as it goes. */
export class BranchAndPrice {
  readonly #open: TreeNode[];
  /** The lowest bound among the nodes that were not split. */
  #leafBound = Infinity;

  constructor(
    readonly solver: NodeSolver,
    root: TreeNode,
  ) {
    this.#open = [root];
  }

  get isDone(): boolean {
    return this.#open.length === 0;
  }

  /** Goes depth first, from the node with the lowest bound. */
  *run(budget: number): Steps {
    const { solver } = this;
    const { incumbent } = solver.context;
    const open = this.#open;
    open.sort((a, b) => incumbent.tighterOf(b.bound) - incumbent.tighterOf(a.bound));
    for (const end = solver.work + budget; solver.work < end; ) {
      const node = open.pop();
      if (!node) break;
      const children = yield* this.#split(node);
      if (children) open.push(...children);
      else this.#leafBound = Math.min(this.#leafBound, node.bound);
    }
    incumbent.tightenOverBetter(
      Math.min(
        this.#leafBound,
        minOf(open, (node) => node.bound),
      ),
    );
  }

  *#split(node: TreeNode): Steps<TreeNode[] | undefined> {
    const { context } = this.solver;
    const { instance } = context;
    const solution = yield* this.#solveWithCuts(node);
    if (!solution) return undefined;
    roundDown(context, node, solution.runs);
    if (!context.isOpen(node.bound)) return undefined;
    // When a bar costs one step, rounding the bound does all that counting the bars would.
    const isCounted = instance.bars.length === 1 && instance.dearest.bar === instance.step;
    const byBar = isCounted ? undefined : branchOnBar(instance, node, solution.runs);
    return byBar ?? branchOnColumn(node, solution.runs);
  }

  *#solveWithCuts(node: TreeNode): Steps<StockSolution | undefined> {
    const { master } = this.solver;
    for (;;) {
      const solution = yield* this.solver.solve(node);
      if (!solution || master.cuts.length >= MOST_CUTS) return solution;
      const cuts = violatedCuts(solution.runs, node.wanted, CUTS_PER_ROUND);
      if (cuts.length === 0) return solution;
      master.addCuts(cuts);
    }
  }
}
