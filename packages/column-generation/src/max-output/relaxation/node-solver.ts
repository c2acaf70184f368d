import { CoverPricer } from "@skive/core";
import { MAXIMISE } from "@skive/search/internal";
import { type Certificate, generateColumns } from "../../loop/generate-columns.js";
import type { Context, Steps } from "../nodes/context.js";
import type { OutputDuals } from "../nodes/duals.js";
import type { TreeNode } from "../nodes/tree-node.js";
import { OutputMaster, type OutputSolution } from "./master.js";
import { NodePricer } from "./node-pricer.js";

const SMOOTHING = [0.6, 0.2, 0];

/** Solves the LP relaxation of any node, on one master that all nodes share. */
export class NodeSolver {
  readonly master: OutputMaster;
  readonly #pricer: CoverPricer;

  constructor(readonly context: Context) {
    this.master = new OutputMaster(context.instance, context.resources.solver);
    this.#pricer = new CoverPricer(context.instance.widths);
  }

  get work(): number {
    return this.master.work + this.#pricer.work;
  }

  pricerFor(node: TreeNode): NodePricer {
    return new NodePricer(this.context, node, this.#pricer, this.master.cuts);
  }

  /**
   * Lowers the node's bound until it rounds to the master's value, or for so many rounds.
   * Returns the master's solution, or nothing when the node holds no better plan or the solver failed.
   */
  *solve(node: TreeNode, rounds = Infinity): Steps<OutputSolution | undefined> {
    const { master } = this;
    const { incumbent, resources } = this.context;
    if (!incumbent.canBeBeatenWithin(node.bound)) return undefined;
    const staysOpenAt = ({ duals, bound }: Certificate<OutputDuals>): boolean => {
      [node.centre, node.bound] = [duals, Math.min(node.bound, bound)];
      return incumbent.canBeBeatenWithin(node.bound);
    };
    const pricer = this.pricerFor(node);
    const centre = pricer.certify(node.centre);
    if (!staysOpenAt(centre)) return undefined;
    master.focus(node, pricer.targets);

    const lastSolve = master.solves + rounds;
    const needsPricing = ({ value }: OutputSolution, best: Certificate<OutputDuals>): boolean => {
      const reached = (node.value + value) * (1 + 1e-10) + 1e-7;
      return staysOpenAt(best) && master.solves < lastSolve && reached < incumbent.tighterOf(node.bound);
    };
    const loop = { master, pricer, centre, needsPricing, smoothing: SMOOTHING, deadline: resources.deadline };
    for (const round of generateColumns({ ...loop, sense: MAXIMISE })) {
      yield;
      if (!staysOpenAt(round.centre)) return undefined;
      if (round.isLast) return round.solution;
    }
    // Past the deadline no round is made, and a caller that tries again must still be stoppable.
    yield;
  }
}
