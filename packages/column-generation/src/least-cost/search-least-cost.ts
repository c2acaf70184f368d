import { type Lot, type StopReason, setupCostOf } from "@skive/core";
import { sumOf, totalUnits } from "@skive/core/internal";
import { isGapWorthClosing, type JoiningSearch, partWayTo } from "@skive/search/internal";
import { hasSetups } from "./bound/duals.js";
import type { RunSolution } from "./bound/master.js";
import { itemsIn, MOST_ITEM_ROWS, Root } from "./bound/root.js";
import { closeGap } from "./close-gap.js";
import { bestFitPlan } from "./large/best-fit.js";
import { diveInShares, quickPlan } from "./large/plan-in-shares.js";
import { canBeSharedOut } from "./large/shares.js";
import { complete, newDraft } from "./plan/complete.js";
import { dive, roundDown } from "./plan/dive.js";
import { fullestPlan } from "./plan/fullest-plan.js";
import { tryToProve } from "./proof.js";

/** The share of the time that the bound may take before the plan gets its turn. */
const BOUND_TIME_SHARE = 0.6;
/** A first plan is worth a moment past the deadline. */
const FIRST_PLAN_GRACE_MS = 300;
/** A longer stock list is first planned by best fit, and then in shares. */
const MOST_ITEMS_AT_ONCE = 850;
/** A dive solves the LP some hundreds of times, which with set-ups pays only while it is small. */
const MOST_ROWS_TO_DIVE = 250;

/** Column generation for least cost: a greedy plan, the bound, a dive, then work on both ends of the gap. */
export async function searchLeastCost(search: JoiningSearch): Promise<StopReason> {
  search.report("making a first plan");
  const isLong = search.instance.stock.length > MOST_ITEMS_AT_ONCE;
  const usefulUnits = search.secondStage.curves.map(({ most }) => most);
  if (isLong) search.offer(bestFitPlan(search.instance, usefulUnits));
  const root = new Root(search);
  try {
    const isLarge = isLong && canBeSharedOut(search.instance);
    const lastMoment = search.deadline + FIRST_PLAN_GRACE_MS;
    let plan = isLarge
      ? quickPlan(search, root, lastMoment)
      : complete(search, root, newDraft(root), lastMoment);
    const inPools = arePoolsEnough(search, plan);
    if (!search.stopReason && inPools && isLarge) {
      if (hasSetups(search.instance)) complete(search, root, newDraft(root));
      else await diveInShares(search, root);
    }
    if (!search.stopReason) {
      search.report("finding a bound");
      const deadline = partWayTo(search.deadline, BOUND_TIME_SHARE);
      await (inPools ? root.tightenInPools(search.plan ?? plan, deadline) : root.tighten(plan, deadline));
    }
    if (!search.stopReason && root.solution) plan = await planFromBound(search, root, root.solution);
    if (!search.stopReason) await findLastUnits(search, root);
    if (!search.stopReason) await tryToProve(search, root, "light");
    if (!search.stopReason) await closeGap(search, root, search.plan ?? plan);
    if (!search.stopReason) await tryToProve(search, root, isGapWorthClosing(search) ? "full" : "medium");
    return search.stopReason ?? (root.ranOutOfTime ? "time-limit" : "no-improvement");
  } finally {
    root.dispose();
  }
}

/** A row for each item is out of reach, or would gain little: the gap is within the set-ups, which no LP counts whole. */
function arePoolsEnough({ instance, cost, bound, settings }: JoiningSearch, plan: readonly Lot[]): boolean {
  const rows = itemsIn(plan);
  const isGapInSetups = cost - bound < sumOf(plan, ({ pattern }) => setupCostOf(instance, pattern));
  return rows > MOST_ITEM_ROWS || (rows > MOST_ROWS_TO_DIVE && isGapInSetups && !settings.thorough);
}

async function planFromBound(search: JoiningSearch, root: Root, solution: RunSolution): Promise<Lot[]> {
  search.report("diving for a better plan");
  const plan = complete(search, root, newDraft(root));
  if (search.stopReason) return plan;

  const rounded = newDraft(root);
  roundDown(rounded, solution);
  complete(search, root, rounded);
  if ((hasSetups(search.instance) && root.master.rowCount > MOST_ROWS_TO_DIVE) || search.stopReason)
    return plan;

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
