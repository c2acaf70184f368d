import { type Certificate, generateColumns, type Steps } from "@skive/column-generation/internal";
import { MINIMISE } from "@skive/search/internal";
import type { Context } from "../model/context.js";
import type { Duals, TreeNode } from "../model/tree-node.js";
import { KnapsackTable } from "../pricing/knapsack-table.js";
import { NodePricer } from "../pricing/node-pricer.js";
import { Relaxation } from "../pricing/relaxation.js";
import { StockMaster, type StockSolution } from "./master.js";

const SMOOTHING = [0.6, 0.2, 0];

/** Solves the LP relaxation of any node, on one master that all nodes share. */
export class NodeSolver {
  readonly master: StockMaster;
  readonly #table: KnapsackTable;

  constructor(readonly context: Context) {
    this.master = new StockMaster(context.instance, context.search.solver);
    this.#table = new KnapsackTable(context.instance);
  }

  get work(): number {
    return this.master.work + this.#table.work;
  }

  /**
   * Raises the node's bound until it rounds to the master's value, or for so many rounds.
   * Returns the master's solution, or nothing when the node holds no better plan or the solver failed.
   */
  *solve(node: TreeNode, rounds = Infinity): Steps<StockSolution | undefined> {
    const { master, context } = this;
    const { incumbent, material, instance } = context;
    const staysOpenAt = ({ duals, bound }: Certificate<Duals>): boolean => {
      [node.centre, node.bound] = [duals, Math.max(node.bound, bound)];
      return context.isOpen(node.bound);
    };
    node.bound = Math.max(node.bound, material.of(node));
    const spareLimits = material.spareLimits(node, incumbent.cutoff);
    const relaxation = new Relaxation(instance, node, spareLimits, master.cuts);
    const centre = relaxation.certify(node.centre);
    if (!staysOpenAt(centre)) return undefined;
    master.focus(relaxation);

    const lastSolve = master.solves + rounds;
    const needsPricing = ({ value }: StockSolution, best: Certificate<Duals>): boolean =>
      staysOpenAt(best) && master.solves < lastSolve && value * (1 - 1e-9) > incumbent.tighterOf(node.bound);
    const pricer = new NodePricer(relaxation, this.#table);
    const loop = { master, pricer, centre, needsPricing, smoothing: SMOOTHING };
    for (const round of generateColumns({ ...loop, sense: MINIMISE, deadline: context.search.deadline })) {
      yield;
      if (!staysOpenAt(round.centre)) return undefined;
      if (round.isLast) return round.solution;
    }
  }
}
