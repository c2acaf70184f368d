import { type Lot, randomStream, type StopReason } from "@skive/core";
import { totalUnits } from "@skive/core/internal";
import { type JoiningSearch, partWayTo } from "@skive/search/internal";
import { hasSetups } from "./bound/duals.js";
import type { RunSolution } from "./bound/master.js";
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
const PATIENCE = { rounds: 12, perRun: 1.5, mostForRuns: 60 };
/** In units of the dearest product. A higher premium gives longer runs, and more trim. */
const SETUP_PREMIUMS = [0, 1, 10, 100, 1e4];

/** Column generation for least cost: a greedy plan, the bound, a dive, then improvement and tries at a proof. */
export async function searchLeastCost(search: JoiningSearch): Promise<StopReason> {
  search.report("making a first plan");
  const root = new Root(search);
  try {
    let plan = complete(search, root, newDraft(root), search.deadline + FIRST_PLAN_GRACE_MS);
    if (!search.stopReason) {
      search.report("finding a bound");
      await root.tighten(plan, partWayTo(search.deadline, BOUND_TIME_SHARE));
    }
    if (!search.stopReason && root.solution) plan = await planFromBound(search, root, root.solution);
    if (!search.stopReason) await findLastUnits(search, root);
    if (!search.stopReason) await tryToProve(search, root, "light");
    if (!search.stopReason) await improve(search, root, search.plan ?? plan);
    if (!search.stopReason) await tryToProve(search, root, "full");
    return search.stopReason ?? (root.ranOutOfTime ? "time-limit" : "no-improvement");
  } finally {
    root.dispose();
  }
}

function newDraft({ relaxation, certificate }: Root): Draft {
  return new Draft(wholePart(relaxation, certificate.duals, []));
}

/** Finishes a draft greedily and offers it. Where `maxSetups` cuts it short, it tries again with longer runs. */
function complete(search: JoiningSearch, { pricer }: Root, draft: Draft, deadline = search.deadline): Lot[] {
  const random = randomStream(search.settings.seed, "greedy");
  const { duals } = draft.part;
  const start = draft.lots.slice();
  let best = { lots: start, cost: Infinity };
  for (const premiumInUnits of SETUP_PREMIUMS) {
    draft.restore(start.slice());
    fillGreedily(draft, {
      pricer,
      random,
      setupPremium: duals.setup + premiumInUnits * Math.max(1e-6, ...duals.products),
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

async function planFromBound(search: JoiningSearch, root: Root, solution: RunSolution): Promise<Lot[]> {
  search.report("diving for a better plan");
  const plan = complete(search, root, newDraft(root));
  if (search.stopReason) return plan;

  const rounded = newDraft(root);
  roundDown(rounded, solution);
  complete(search, root, rounded);
  if (root.master.rowCount > MOST_ROWS_TO_DIVE || search.stopReason) return plan;

  const dived = newDraft(root);
  for (const _ of dive(dived, root, solution, search.deadline)) {
    await search.pause();
    if (search.stopReason) break;
  }
  complete(search, root, dived);
  return plan;
}

/** Acts when the LP makes every unit that the stock allows, and the plan makes fewer. */
async function findLastUnits(search: JoiningSearch, root: Root): Promise<void> {
  const { instance, plan = [] } = search;
  const lots = root.solution?.lots ?? [];
  if (hasSetups(instance) || instance.materials || instance.stock.includes(Infinity)) return;
  if (totalUnits(lots) < root.mostUnits - 1e-3 || totalUnits(plan) >= root.mostUnits) return;

  search.report("looking for the last units");
  const fullest = await fullestPlan(search, (product) => lots.some((lot) => lot.product === product));
  root.ranOutOfTime ||= fullest.ranOutOfTime;
  const draft = newDraft(root);
  for (const lot of fullest.lots) draft.add(lot);
  draft.trimRuns();
  complete(search, root, draft);
}

/** Goes on until it has gone as long without progress as it took to get there, and a while more for a long plan. */
async function improve(search: JoiningSearch, root: Root, start: readonly Lot[]): Promise<void> {
  const improver = new Improver(search, root.relaxation, root.certificate.duals, start);
  const patience = PATIENCE.rounds + Math.min(PATIENCE.mostForRuns, PATIENCE.perRun * start.length);
  let last = { round: 0, cost: search.cost };
  search.report("improving the plan");
  for (let round = 1; round <= 2 * last.round + patience && !search.stopReason; round++) {
    await improver.round();
    await search.pause();
    if (search.cost < last.cost - NOTABLE_GAIN * (search.cost - search.bound))
      last = { round, cost: search.cost };
  }
}
