import { roundedDown } from "../../loop/rounding.js";
import { finish } from "../heuristics/finish.js";
import type { Context, Steps } from "../nodes/context.js";
import { rootNode, type TreeNode, withDominantLots, withLots } from "../nodes/tree-node.js";
import { NodeSolver } from "../relaxation/node-solver.js";
import { BranchAndPrice } from "./branch-and-price.js";
import { dive, ROVING, STRAIGHT } from "./dive.js";
import { solveByListing } from "./listing.js";

/** Weighed without progress before the first plan is left to column generation. */
const SWAPS = { least: 20_000, perPairOfItems: 20, most: 5e6 };
const ROUNDS_BETWEEN_PLANS = 12;
const FIRST_TURN_WORK = { least: 1e6, perItem: 80_000 };
const TURN_GROWTH = 1.5;
/** A turn that leaves more than this share of the gap has made no progress. */
const PROGRESS = 0.95;

/** A plan from the heuristics alone, which get about as long as a small linear programme would take. */
export function* firstPlan(context: Context): Steps {
  const { instance } = context;
  const patience = Math.min(SWAPS.most, SWAPS.least + SWAPS.perPairOfItems * instance.widths.length ** 2);
  yield* finish(context, rootNode(instance), patience);
}

/** Bounds the whole problem by column generation, and then does `next`, if there is still a gap. */
export function* solveRoot(context: Context, next?: (solver: NodeSolver, root: TreeNode) => Steps): Steps {
  const { instance, incumbent } = context;
  if (incumbent.isOptimal) return;
  const solver = new NodeSolver(context);
  let root = rootNode(instance);
  try {
    solver.master.add(context.plan);
    for (let rounds = ROUNDS_BETWEEN_PLANS; ; rounds += ROUNDS_BETWEEN_PLANS) {
      root = withDominantLots(instance, root, incumbent.cutoff);
      context.offer(root.lots);
      const solution = yield* solver.solve(root, ROUNDS_BETWEEN_PLANS);
      incumbent.tightenOverBetter(root.bound);
      if (!solution || solver.master.solves < rounds) break;
      yield* finish(context, withLots(instance, root, roundedDown(solution.lots, root.stock)), 0);
    }
    if (next && !incumbent.isOptimal) yield* next(solver, root);
  } finally {
    solver.master.dispose();
  }
}

export function* solveWithOneDive(context: Context): Steps {
  yield* firstPlan(context);
  yield* solveRoot(context, (solver, root) => dive(solver, root, STRAIGHT));
}

/** Dives, the complete search and listing take ever longer turns, until `patience` work brings no progress. */
export function* closeGap(solver: NodeSolver, start: TreeNode, patience: number): Steps {
  const { instance, incumbent } = solver.context;
  yield* dive(solver, start, STRAIGHT);
  if (incumbent.isOptimal) return;
  const root = withDominantLots(instance, start, incumbent.cutoff);
  const tree = new BranchAndPrice(solver, { ...root });
  let progress = { gap: Infinity, work: 0 };
  const firstWork = FIRST_TURN_WORK.least + FIRST_TURN_WORK.perItem * instance.widths.length;
  for (let work = firstWork; !incumbent.isOptimal && !tree.isDone; work *= TURN_GROWTH) {
    const gap = incumbent.bound - incumbent.value;
    if (gap < PROGRESS * progress.gap) progress = { gap, work: solver.work };
    else if (solver.work - progress.work > patience) return;

    // Dives that keep failing hint that there is no better plan, so their share of a turn falls.
    const end = solver.work + Math.sqrt(work * firstWork) / 2;
    while (solver.work < end && incumbent.canBeBeatenWithin(root.bound)) yield* dive(solver, root, ROVING);
    yield* tree.run(work);
    if (!incumbent.isOptimal) solveByListing(solver, root, work);
    yield;
  }
}
