import { randomStream, type StopReason } from "@skive/core";
import { heldToPieces } from "@skive/core/internal";
import { partWayTo, type TaskKind } from "@skive/search/internal";
import { boundByBatches } from "./bound/batch-bound.js";
import { lengthBound } from "./bound/length-bound.js";
import { type BatchDuals, relaxJob } from "./bound/relaxation.js";
import { buildPlan } from "./build/first-plan.js";
import { guideFor } from "./build/guide.js";
import { trySettling } from "./exact/settle.js";
import { anneal } from "./improve/anneal.js";
import { improvePlan } from "./improve/improve-plan.js";
import { CuttingSearch } from "./job/cutting-search.js";
import { type CuttingPlan, EMPTY_PLAN } from "./job/plan.js";
import { searchCuttingStock } from "./stock/search-cutting-stock.js";

/** The share of the time that the bound may take before the plan gets its turn. */
const BOUND_TIME_SHARE = 0.4;
/** A first plan is worth a moment past the deadline. */
const FIRST_PLAN_GRACE_MS = 300;
const WITHOUT_JOINTS = { timeShare: 0.25, gap: 0.001 };

export const cuttingTasks: TaskKind<never, unknown>[] = [anneal];

/** For one material: a greedy plan and the bound, then improvement and tries at a proof. */
export async function searchCutting(search: CuttingSearch): Promise<StopReason> {
  const { job, secondStage } = search;
  const relaxation = relaxJob(job, secondStage.curves);
  const [byUnits, byBars] = [lengthBound(relaxation, "units"), lengthBound(relaxation, "bars")];
  const start = byBars.bound > byUnits.bound ? byBars : byUnits;
  search.raiseBound(start.bound);
  if (search.stopReason === "proof") return "proof";
  if (!relaxation.mayJoin) await searchCuttingStock(search);
  if (!relaxation.mayJoin && search.stopReason) return search.stopReason;

  search.report("making a first plan");
  let plan = await offerGreedyPlan(search, byBars.duals, search.deadline + FIRST_PLAN_GRACE_MS);
  if (search.stopReason) return search.stopReason;
  search.report("finding a bound");
  const deadline = partWayTo(search.deadline, BOUND_TIME_SHARE);
  const best = await boundByBatches(search, relaxation, start, deadline);
  const duals = best === start.duals ? byBars.duals : best;
  let ranOutOfTime = Date.now() >= deadline;

  const couldDoWithoutJoints =
    relaxation.mayJoin && relaxation.units.every((unit) => unit.fewestJoints === 0);
  if (!search.stopReason && duals !== byBars.duals)
    plan = await offerGreedyPlan(search, duals, search.deadline);
  if (!search.stopReason) await trySettling(search, "light");
  if (!search.stopReason && couldDoWithoutJoints) ranOutOfTime ||= await offerPlanWithoutJoints(search);
  if (!search.stopReason) await improvePlan(search, duals, search.plan ?? plan);
  if (!search.stopReason) await trySettling(search, "full");
  return search.stopReason ?? (ranOutOfTime ? "time-limit" : "no-improvement");
}

/** Cutting stock is far easier than the whole job, and for short parts often as good. Says whether the clock ended it. */
async function offerPlanWithoutJoints(search: CuttingSearch): Promise<boolean> {
  const { problem, options, job } = search;
  const products = problem.products.map((product) => heldToPieces(product, 1));
  const limits = { timeLimit: search.secondsLeft * WITHOUT_JOINTS.timeShare, gap: WITHOUT_JOINTS.gap };
  const trial = new CuttingSearch(
    { ...problem, products },
    { ...options, ...limits, onProgress: undefined },
    job.grain,
  );
  await searchCuttingStock(trial);
  if (trial.plan) search.offer(trial.plan);
  return trial.stopReason === "time-limit";
}

async function offerGreedyPlan(
  search: CuttingSearch,
  duals: BatchDuals,
  deadline: number,
): Promise<CuttingPlan> {
  let soFar = (): CuttingPlan => EMPTY_PLAN;
  let windows = 0;
  for (soFar of buildPlan(
    guideFor(search, duals, EMPTY_PLAN),
    randomStream(search.settings.seed, "greedy"),
  )) {
    // A long plan takes seconds, and Ctrl-C should find most of what there is of it.
    if (Number.isInteger(Math.log2(++windows))) search.offer(soFar());
    await search.pause();
    if (Date.now() >= deadline || search.cutShortBy === "interrupt") break;
  }
  search.offer(soFar());
  return soFar();
}
