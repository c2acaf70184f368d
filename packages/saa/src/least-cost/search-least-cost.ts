import { type Lot, randomStream, type StopReason } from "@skive/core";
import type { Search } from "../search/search.js";
import { hasSetups } from "./bound/duals.js";
import type { MasterSolution } from "./bound/master.js";
import { Root } from "./bound/root.js";
import { Improver } from "./improve/improver.js";
import { dive, roundDown } from "./plan/dive.js";
import { Draft } from "./plan/draft.js";
import { fullestPlan } from "./plan/fullest-plan.js";
import { fillGreedily } from "./plan/greedy.js";
import { wholePart } from "./plan/part.js";
import { tryToProve } from "./proof.js";

/** The share of the time that the bound may take before the plan gets its turn. */
const BOUND_TIME_SHARE = 0.6;
/** A first plan is worth a moment past the deadline. */
const FIRST_PLAN_GRACE_MS = 300;
/** A plan of thousands of runs takes seconds, and Ctrl-C should find what there is of it. */
const RUNS_BETWEEN_OFFERS = 250;
/** A dive solves the LP some hundreds of times, which pays only while it is small. */
const MOST_ROWS_TO_DIVE = 250;
/** A round counts as progress when the plan has gained this share of the gap since the last such round. */
const NOTABLE_GAIN = 0.005;

/** Column generation for least cost: a greedy plan, the bound, a dive, then improvement and tries at a proof. */
export async function searchLeastCost(search: Search): Promise<StopReason> {
  search.report("making a first plan");
  const root = new Root(search);
  try {
    let plan = complete(search, root, newDraft(root), search.deadline + FIRST_PLAN_GRACE_MS);
    if (!search.stopReason) {
      search.report("finding a bound");
      await root.tighten(plan, Date.now() + search.secondsLeft * 1000 * BOUND_TIME_SHARE);
    }
    if (!search.stopReason && root.solution) plan = await planFromBound(search, root, root.solution);
    if (!search.stopReason) await findLastUnits(search, root);
    if (!search.stopReason) tryToProve(search, root, "quick");
    if (!search.stopReason) await improve(search, root, search.plan ?? plan);
    if (!search.stopReason) tryToProve(search, root, "full");
    return search.stopReason ?? (root.ranOutOfTime ? "time-limit" : "no-improvement");
  } finally {
    root.dispose();
  }
}

function newDraft({ relaxation, certificate }: Root): Draft {
  return new Draft(wholePart(relaxation, certificate.duals, []));
}

/** Finishes a draft greedily and offers it. Where `maxSetups` cuts it short, it tries again with longer runs. */
function complete(search: Search, { pricer }: Root, draft: Draft, deadline = search.deadline): Lot[] {
  const random = randomStream(search.settings.seed, "greedy");
  const { duals } = draft.part;
  const start = draft.lots.slice();
  let best = { lots: start, cost: Infinity };
  for (const unitsOfWorth of [0, 1, 10, 100, 1e4]) {
    draft.restore(start.slice());
    fillGreedily(draft, {
      pricer,
      random,
      setupPremium: duals.setup + unitsOfWorth * Math.max(1e-6, ...duals.worth),
      deadline,
      onRun: () => {
        if (draft.lots.length % RUNS_BETWEEN_OFFERS === 0) search.offer(draft.lots);
      },
    });
    search.offer(draft.lots);
    if (draft.cost < best.cost) best = { lots: draft.lots, cost: draft.cost };
    if (draft.setupsLeft > 0) break;
  }
  return best.lots;
}

async function planFromBound(search: Search, root: Root, solution: MasterSolution): Promise<Lot[]> {
  search.report("diving for a better plan");
  const plan = complete(search, root, newDraft(root));
  const { master, pricer } = root;
  if (search.stopReason) return plan;

  const rounded = newDraft(root);
  roundDown(rounded, solution);
  complete(search, root, rounded);
  if (master.rowCount > MOST_ROWS_TO_DIVE || search.stopReason) return plan;

  const dived = newDraft(root);
  for (const _ of dive(dived, master, pricer, solution, search.deadline)) {
    await search.pause();
    if (search.stopReason) break;
  }
  complete(search, root, dived);
  return plan;
}

/** Acts when the LP makes every unit that the stock allows, and the plan makes fewer. */
async function findLastUnits(search: Search, root: Root): Promise<void> {
  const { instance, plan = [] } = search;
  const lots = root.solution?.lots ?? [];
  const total = (list: readonly Lot[]): number => list.reduce((sum, lot) => sum + lot.repeat, 0);
  if (hasSetups(instance) || instance.materials || instance.stock.includes(Infinity)) return;
  if (total(lots) < root.mostUnits - 1e-3 || total(plan) >= root.mostUnits) return;

  search.report("looking for the last units");
  const fullest = await fullestPlan(search, (product) => lots.some((lot) => lot.product === product));
  root.ranOutOfTime ||= fullest.ranOutOfTime;
  const draft = newDraft(root);
  for (const lot of fullest.lots) draft.add(lot);
  draft.trimRuns();
  complete(search, root, draft);
}

/** Goes on until it has gone as long without progress as it took to get there, and a while more for a long plan. */
async function improve(search: Search, root: Root, start: readonly Lot[]): Promise<void> {
  const improver = new Improver(search, root.relaxation, root.certificate.duals, start);
  const patience = 12 + Math.min(60, 1.5 * start.length);
  let last = { round: 0, cost: search.cost };
  search.report("improving the plan");
  for (let round = 1; round <= 2 * last.round + patience && !search.stopReason; round++) {
    await improver.round();
    await search.pause();
    if (search.cost < last.cost - NOTABLE_GAIN * (search.cost - search.bound))
      last = { round, cost: search.cost };
  }
}
