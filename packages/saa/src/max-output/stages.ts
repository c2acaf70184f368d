import { finish } from "./heuristics/finish.js";
import { Relaxation } from "./relaxation/relaxation.js";
import { roundedDown } from "./relaxation/rounding.js";
import { type Subproblem, wholeProblem, withLots } from "./relaxation/subproblem.js";
import type { Standing } from "./standing.js";
import { BranchAndPrice } from "./tree/branch-and-price.js";
import { dive, ROVING, STRAIGHT } from "./tree/dive.js";
import { solveByListing } from "./tree/listing.js";
import type { Means, Work } from "./work.js";

/** Weighed without progress before the first plan is left to column generation. */
const SWAPS = { least: 20_000, perPairOfItems: 20, most: 5e6 };
const ROUNDS_BETWEEN_PLANS = 12;
const FIRST_TURN_WORK = { least: 1e6, perItem: 80_000 };
const TURN_GROWTH = 1.5;
/** A turn that leaves more than this share of the gap has made no progress. */
const PROGRESS = 0.95;

/** A plan from the heuristics alone, which get about as long as a small linear programme would take. */
export function* firstPlan(standing: Standing, { random }: Means): Work {
  const { instance } = standing;
  const patience = Math.min(SWAPS.most, SWAPS.least + SWAPS.perPairOfItems * instance.widths.length ** 2);
  yield* finish(standing, wholeProblem(instance), patience, random);
}

/** Bounds the whole problem by column generation, and then does `next`, if there is still a gap. */
export function* generateColumns(
  standing: Standing,
  means: Means,
  next?: (relaxation: Relaxation, root: Subproblem) => Work,
): Work {
  if (standing.isSettled) return;
  const { instance } = standing;
  const relaxation = new Relaxation(standing, means);
  const root = wholeProblem(instance);
  try {
    relaxation.master.add(standing.plan);
    for (let rounds = ROUNDS_BETWEEN_PLANS; ; rounds += ROUNDS_BETWEEN_PLANS) {
      const solution = yield* relaxation.solve(root, ROUNDS_BETWEEN_PLANS);
      standing.limit(root.bound);
      if (!solution || relaxation.master.solves < rounds) break;
      yield* finish(
        standing,
        withLots(instance, root, roundedDown(solution.lots, root.stock)),
        0,
        means.random,
      );
    }
    if (next && !standing.isSettled) yield* next(relaxation, root);
  } finally {
    relaxation.master.dispose();
  }
}

export function* solveWithOneDive(standing: Standing, means: Means): Work {
  yield* firstPlan(standing, means);
  yield* generateColumns(standing, means, (relaxation, root) => dive(relaxation, root, STRAIGHT));
}

/** Dives, the complete search and listing take ever longer turns, until `patience` work brings no progress. */
export function* closeGap(relaxation: Relaxation, root: Subproblem, patience: number): Work {
  const { instance, standing } = relaxation;
  yield* dive(relaxation, root, STRAIGHT);
  const tree = new BranchAndPrice(relaxation, { ...root });
  let progress = { gap: Infinity, work: 0 };
  const firstWork = FIRST_TURN_WORK.least + FIRST_TURN_WORK.perItem * instance.widths.length;
  for (let work = firstWork; !standing.isSettled && !tree.isDone; work *= TURN_GROWTH) {
    const gap = standing.bound - standing.value;
    if (gap < PROGRESS * progress.gap) progress = { gap, work: relaxation.work };
    else if (relaxation.work - progress.work > patience) return;

    // Dives that keep failing hint that there is no better plan, so their share of a turn falls.
    const end = relaxation.work + Math.sqrt(work * firstWork) / 2;
    while (relaxation.work < end && standing.canBeBeatenWithin(root.bound))
      yield* dive(relaxation, root, ROVING);
    yield* tree.run(work);
    if (!standing.isSettled) solveByListing(relaxation, root, work);
    yield;
  }
}
