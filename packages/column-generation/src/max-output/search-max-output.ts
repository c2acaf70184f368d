import { type Lot, randomStream, type StopReason } from "@skive/core";
import type { JoiningSearch } from "@skive/search/internal";
import { boundCoarsely, planCoarsely } from "./large/coarse.js";
import { searchNeighbourhoods } from "./large/neighbourhood-search.js";
import { Context, type Steps } from "./nodes/context.js";
import { closeGap, firstPlan, solveRoot } from "./tree/stages.js";

/** With more widths than the first, a plan is improved in parts; with more than the second, only in parts. */
const MANY_WIDTHS = 700;
const TOO_MANY_WIDTHS = 2000;
/** Batches of parts that may gain nothing. */
const PARTS_PATIENCE = { beforeColumns: 2, alone: 20 };
/** The work that may bring no progress, for each second of the time limit, which counts as 1 to 10 minutes. */
const PATIENCE_PER_SECOND = 2e7;
/** With millions of units, a plan is optimal by the tolerance some units early. The search goes on this long for those. */
const STEPS_AFTER_PROOF = 50;

export async function searchMaxOutput(search: JoiningSearch): Promise<StopReason> {
  const context = contextOf(search, search.deadline, (lots) => search.offer(lots));
  const widths = context.instance.widths.length;
  let grace = widths > MANY_WIDTHS ? 0 : STEPS_AFTER_PROOF;
  const isOver = (): boolean => {
    if (context.incumbent.isOptimal || search.cutShortBy) return true;
    return search.stopReason === "proof"
      ? search.settings.gap > 0 || grace-- <= 0
      : search.stopReason === "gap";
  };
  const stage = async (name: string, steps: Steps): Promise<void> => {
    if (isOver()) return;
    search.report(name);
    await drive(search, steps, isOver);
  };

  await drive(search, firstPlan(context), isOver);
  if (widths > MANY_WIDTHS) {
    await stage("planning with rounded widths", planCoarsely(context));
    await stage("bounding the output", boundCoarsely(context));
    search.report("improving parts of the plan");
    const patience = PARTS_PATIENCE[widths > TOO_MANY_WIDTHS ? "alone" : "beforeColumns"];
    await searchNeighbourhoods(search, context, patience);
  }
  if (widths <= TOO_MANY_WIDTHS) {
    const patience = PATIENCE_PER_SECOND * Math.min(600, Math.max(60, search.settings.timeLimit));
    await stage(
      "generating patterns",
      solveRoot(context, (solver, root) => {
        search.report("closing the gap");
        return closeGap(solver, root, patience);
      }),
    );
  }
  return search.stopReason ?? "no-improvement";
}

/** Raises the search's bound by column generation, and offers no plan. */
export async function boundMaxOutput(search: JoiningSearch, deadline: number): Promise<void> {
  const context = contextOf(search, deadline);
  const isOver = (): boolean => Date.now() >= deadline || search.cutShortBy !== undefined;
  if (context.instance.widths.length > MANY_WIDTHS) return drive(search, boundCoarsely(context), isOver);
  await drive(search, firstPlan(context), isOver);
  await drive(search, solveRoot(context), isOver);
}

function contextOf(search: JoiningSearch, deadline: number, onPlan?: (lots: Lot[]) => void): Context {
  const resources = {
    solver: search.solver,
    deadline,
    random: randomStream(search.settings.seed, "max-output"),
  };
  return new Context(search.instance, resources, { onPlan, onBound: (output) => search.raiseBound(-output) });
}

async function drive(search: JoiningSearch, steps: Steps, isOver: () => boolean): Promise<void> {
  for (const _ of steps) {
    await search.pause();
    if (isOver()) return;
  }
}
