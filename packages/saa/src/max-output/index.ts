import { randomStream, type StopReason } from "@skive/core";
import type { TaskKind } from "../search/executor.js";
import type { Search } from "../search/search.js";
import { boundCoarsely, planCoarsely } from "./large/coarse.js";
import { improveParts, planPart } from "./large/improve-parts.js";
import { closeGap, firstPlan, generateColumns } from "./stages.js";
import { Standing } from "./standing.js";
import type { Means, Work } from "./work.js";

/** With more widths than the first, a plan is improved in parts; with more than the second, only in parts. */
const MANY_WIDTHS = 700;
const TOO_MANY_WIDTHS = 2000;
/** Batches of parts that may gain nothing. */
const PARTS_PATIENCE = { beforeColumns: 2, alone: 20 };
/** The work that may bring no progress, for each second of the time limit, which counts as 1 to 10 minutes. */
const PATIENCE_PER_SECOND = 2e7;
/** With millions of units, a plan is optimal by the tolerance some units early. The search goes on this long for those. */
const PAUSES_AFTER_PROOF = 50;

export const maxOutputTasks: TaskKind<never, unknown>[] = [planPart];

export async function searchMaxOutput(search: Search): Promise<StopReason> {
  const standing = new Standing(search.instance, {
    onPlan: (lots) => search.offer(lots),
    onBound: (output) => search.raiseBound(-output),
  });
  const means = meansOf(search, search.deadline);
  const widths = standing.instance.widths.length;
  let grace = widths > MANY_WIDTHS ? 0 : PAUSES_AFTER_PROOF;
  const isOver = (): boolean => {
    if (standing.isSettled || search.cutShortBy) return true;
    return search.stopReason === "proof"
      ? search.settings.gap > 0 || grace-- <= 0
      : search.stopReason === "gap";
  };
  const stage = async (name: string, work: Work): Promise<void> => {
    if (isOver()) return;
    search.report(name);
    await drive(search, work, isOver);
  };

  await drive(search, firstPlan(standing, means), isOver);
  if (widths > MANY_WIDTHS) {
    await stage("planning with rounded widths", planCoarsely(standing, means));
    await stage("bounding the output", boundCoarsely(standing, means));
    search.report("improving parts of the plan");
    await improveParts(
      search,
      standing,
      PARTS_PATIENCE[widths > TOO_MANY_WIDTHS ? "alone" : "beforeColumns"],
    );
  }
  if (widths <= TOO_MANY_WIDTHS) {
    const patience = PATIENCE_PER_SECOND * Math.min(600, Math.max(60, search.settings.timeLimit));
    await stage(
      "generating patterns",
      generateColumns(standing, means, (relaxation, root) => {
        search.report("closing the gap");
        return closeGap(relaxation, root, patience);
      }),
    );
  }
  return search.stopReason ?? "no-improvement";
}

/** Raises the search's bound by column generation, and offers no plan. */
export async function boundMaxOutput(search: Search, deadline: number): Promise<void> {
  const standing = new Standing(search.instance, { onBound: (output) => search.raiseBound(-output) });
  const means = meansOf(search, deadline);
  const isOver = (): boolean => Date.now() >= deadline || search.cutShortBy !== undefined;
  if (standing.instance.widths.length > MANY_WIDTHS)
    return drive(search, boundCoarsely(standing, means), isOver);
  await drive(search, firstPlan(standing, means), isOver);
  await drive(search, generateColumns(standing, means), isOver);
}

function meansOf({ solver, settings }: Search, deadline: number): Means {
  return { solver, deadline, random: randomStream(settings.seed, "max-output") };
}

async function drive(search: Search, work: Work, isOver: () => boolean): Promise<void> {
  for (const _ of work) {
    await search.pause();
    if (isOver()) return;
  }
}
