import { randomStream } from "@skive/core";
import { sortedBy } from "@skive/core/internal";
import type { BatchDuals } from "../bound/relaxation.js";
import { guideFor } from "../build/guide.js";
import type { CuttingSearch } from "../job/cutting-search.js";
import { type CuttingPlan, combined } from "../job/plan.js";
import { type Annealing, anneal } from "./anneal.js";
import { excerptsOf, guideWithin, isSmall } from "./excerpts.js";

/** Fixed, so that the plan does not depend on the number of threads. */
const TASKS_PER_ROUND = 4;
/** One task's effort, on a plan of at least so many runs: some tens of milliseconds. */
const EFFORT = { work: 1e5, runs: 20 };
/** The first rounds build the plan again and again, since its longest runs settle most of its cost. */
const FRESH_ROUNDS = 10;
/** In a typical run's set-ups. */
const TEMPERATURES = [0.4, 0.3, 0.2, 0.1, 0.05, 0.02];
/** The search goes back to the best plan when it has drifted this many set-ups above it. */
const MOST_DRIFT = 2;
/** A round counts as progress when the plan has gained this share of the gap since the last such round. */
const NOTABLE_GAIN = 0.005;
const PATIENCE = { rounds: 20, perRun: 2 };

/**
 * Betters a plan in rounds, until it has gone as long without progress as it took to get there, and a while more for
 * a long plan. A round anneals several excerpts at once, and keeps the best outcome for each.
 */
export async function improvePlan(
  search: CuttingSearch,
  duals: BatchDuals,
  start: CuttingPlan,
): Promise<void> {
  const { seed } = search.settings;
  const patience = PATIENCE.rounds + PATIENCE.perRun * start.joinings.length;
  let plan = start;
  let last = { round: 0, cost: search.cost };
  search.report("improving the plan");
  for (let round = 0; round <= 2 * last.round + patience && !search.stopReason; round++) {
    const guide = guideFor(search, duals, plan);
    const { excerpts, rest } = excerptsOf(
      guide,
      plan,
      TASKS_PER_ROUND,
      randomStream(seed, "excerpts", round),
    );
    const shared = {
      temperature: guide.scale * TEMPERATURES[round % TEMPERATURES.length],
      isAfresh: round < FRESH_ROUNDS && excerpts.every(isSmall),
      effort: EFFORT.work * Math.min(1, (plan.joinings.length + 2) / EFFORT.runs) ** 2,
      seed,
      deadline: search.deadline,
    };
    const inputs = Array.from({ length: TASKS_PER_ROUND }, (_, n): Annealing => {
      const excerpt = excerpts[n % excerpts.length];
      return { ...shared, guide: guideWithin(guide, excerpt), excerpt, stream: round * TASKS_PER_ROUND + n };
    });
    const outcomes = await search.runAll(anneal, inputs);
    if (outcomes.length === 0) return;

    const ranked = excerpts.map((_, e) =>
      sortedBy(
        outcomes.filter((_, n) => n % excerpts.length === e),
        ({ change }) => change,
      ),
    );
    for (const place of ranked[ranked.length - 1].keys())
      search.offer(combined(rest, ...ranked.map((own) => own[place].best)));
    plan = combined(rest, ...ranked.map(([first]) => first.last));
    if (search.plan && search.costOf(plan) > search.cost + MOST_DRIFT * guide.scale) plan = search.plan;
    if (search.cost < last.cost - NOTABLE_GAIN * (search.cost - search.bound))
      last = { round, cost: search.cost };
    await search.pause();
  }
}
