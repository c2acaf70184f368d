import type { Steps } from "@skive/column-generation/internal";
import type { CuttingSearch } from "../job/cutting-search.js";
import { EMPTY_PLAN } from "../job/plan.js";
import { Context } from "./model/context.js";
import { compileInstance } from "./model/instance.js";
import { NodeSolver } from "./relaxation/node-solver.js";
import { closeGap, openSearch, solveRoot } from "./tree/stages.js";

/** The work that may bring no progress, for each second of the time limit, which counts as 15 s to 10 minutes. */
const PATIENCE_PER_SECOND = 4e8;
/** All the work that a job gets when it has set-ups or uncertain demand, whose plans other searches improve better. */
const BRIEF_WORK = { least: 2e8, perPiece: 1e7 };
/** A first plan with more runs than this would need an LP too large to be of use. */
const MOST_RUNS = 4000;

/**
 * Searches a job in which no order can take a joint. It returns when the search is to stop, or when so much work
 * has brought no progress. Set-up costs guide its plans, but are left out of its bounds.
 */
export async function searchCuttingStock(search: CuttingSearch): Promise<void> {
  if (search.bound === Infinity) return;
  const instance = compileInstance(search.job, search.secondStage);
  const { pieces, bars, job } = instance;
  if (pieces.length === 0 || bars.length === 0) {
    search.offer(EMPTY_PLAN);
    search.raiseBound(search.costOf(EMPTY_PLAN));
    return;
  }

  const context = new Context(search, instance);
  const isOver = (): boolean => search.stopReason !== undefined || !context.isOpen(-Infinity);
  await drive(search, openSearch(context), isOver);
  if (isOver() || (context.incumbent.plan?.length ?? 0) > MOST_RUNS) return;

  const isClassic = job.costs.cutSetup === 0 && pieces.every(({ shortfall }) => shortfall.isFirm);
  const budget = isClassic ? Infinity : BRIEF_WORK.least + BRIEF_WORK.perPiece * pieces.length;
  const patience = PATIENCE_PER_SECOND * Math.min(600, Math.max(15, search.settings.timeLimit));
  const solver = new NodeSolver(context);
  try {
    search.report("generating patterns");
    await drive(search, solveRoot(solver, budget), isOver);
    if (isOver()) return;
    search.report("closing the gap");
    const end = solver.work + budget;
    const steps = closeGap(solver, job.costs.cutSetup > 0 ? 0 : patience);
    await drive(search, steps, () => isOver() || solver.work > end);
  } finally {
    solver.master.dispose();
  }
}

async function drive(search: CuttingSearch, steps: Steps, isOver: () => boolean): Promise<void> {
  for (const _ of steps) {
    await search.pause();
    if (isOver()) return;
  }
}
