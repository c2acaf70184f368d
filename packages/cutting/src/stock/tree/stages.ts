import type { Steps } from "@skive/column-generation/internal";
import { FINISHING_EFFORT, roundDown } from "../heuristics/rounding.js";
import { finishSequentially } from "../heuristics/sequential.js";
import type { Context } from "../model/context.js";
import type { NodeSolver } from "../relaxation/node-solver.js";
import { BranchAndPrice } from "./branch-and-price.js";
import { dive, ROVING, STRAIGHT } from "./dive.js";

const ROUNDS_BETWEEN_PLANS = 8;
const FIRST_TURN_WORK = { least: 2e6, perPiece: 400_000 };
const TURN_GROWTH = 1.5;
/** A turn that leaves more than this share of the gap has made no progress. */
const PROGRESS = 0.95;

/** A bound and plans that need no solver. */
export function* openSearch(context: Context): Steps {
  const { root, incumbent, material } = context;
  context.offer(root);
  finishSequentially(context, root, 0);
  incumbent.tightenOverBetter(material.of(root));
  yield;
  finishSequentially(context, root, FINISHING_EFFORT);
  yield;
}

/** Gilmore and Gomory's bound, with plans rounded from the LP along the way. */
export function* solveRoot(solver: NodeSolver, budget: number): Steps {
  const { context, master } = solver;
  const { root, incumbent } = context;
  master.add(incumbent.plan ?? []);
  while (solver.work < budget) {
    const lastSolve = master.solves + ROUNDS_BETWEEN_PLANS;
    const solution = yield* solver.solve(root, ROUNDS_BETWEEN_PLANS);
    incumbent.tightenOverBetter(root.bound);
    if (!solution) return;
    roundDown(context, root, solution.runs);
    if (master.solves < lastSolve) return;
  }
}

/** Dives and the complete search take ever longer turns, until `patience` work brings no progress. */
export function* closeGap(solver: NodeSolver, patience: number): Steps {
  const { context } = solver;
  const { root, instance, incumbent } = context;
  yield* dive(solver, root, STRAIGHT);
  const tree = new BranchAndPrice(solver, { ...root });
  let progress = { gap: Infinity, work: 0 };
  const firstWork = FIRST_TURN_WORK.least + FIRST_TURN_WORK.perPiece * instance.pieces.length;
  for (let work = Math.min(firstWork, patience); work > 0 && !tree.isDone; work *= TURN_GROWTH) {
    const gap = incumbent.value - incumbent.bound;
    if (gap < PROGRESS * progress.gap) progress = { gap, work: solver.work };
    else if (solver.work - progress.work > patience) return;

    // Dives that keep failing hint that there is no better plan, so their share of a turn falls.
    const end = solver.work + Math.sqrt(work * firstWork) / 2;
    while (solver.work < end && context.isOpen(root.bound) && !context.search.cutShortBy)
      yield* dive(solver, root, ROVING);
    yield* tree.run(work);
    yield;
  }
}
