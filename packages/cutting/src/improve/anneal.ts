import { costAt } from "@skive/column-generation/internal";
import { randomStream } from "@skive/core";
import { sumOf } from "@skive/core/internal";
import type { TaskKind } from "@skive/search/internal";
import { Beam } from "../build/beam.js";
import type { Guide } from "../build/guide.js";
import { setOutBench } from "../build/set-out.js";
import { type CuttingPlan, combined, countsOf, spending } from "../job/plan.js";
import { type Excerpt, isSmall } from "./excerpts.js";
import { openUp } from "./open-up.js";
import { relatedRuns, shortestRuns } from "./ruin.js";

export interface Annealing {
  guide: Guide;
  excerpt: Excerpt;
  /** A change that costs this much more is taken about one time in three. */
  temperature: number;
  /** Only the largest refills are tried. The plan is too young to be worth polishing. */
  isAfresh: boolean;
  /** In moves scored, so that the outcome is the same on every machine. */
  effort: number;
  seed: number;
  stream: number;
  deadline: number;
}

export interface Annealed {
  /** Where the search ended, and what that adds to the cost. */
  last: CuttingPlan;
  change: number;
  best: CuttingPlan;
}

/** Each kind of refill gets its share of the effort, and frees from `fewest` to `most` runs. */
const REFILLS = [
  { share: 0.25, fewest: 1, most: 5, width: 1, samples: 40, draws: 8, pick: relatedRuns },
  { share: 0.2, fewest: 3, most: 9, width: 3, samples: 70, draws: 12, pick: relatedRuns },
  { share: 0.25, fewest: 6, most: 20, width: 5, samples: 150, draws: 20, pick: relatedRuns },
  { share: 0.3, fewest: 8, most: 70, width: 8, samples: 150, draws: 20, pick: shortestRuns },
];
/** A refill's stages, for each run that it frees, and in all. */
const STAGES = { perRun: 0.6, fewest: 2, most: 22 };
/** Among many orders, small refills gain far more for their time. */
const KINDS_FOR_LARGE_EXCERPTS = 2;
const WORK_PER_RUN = 25;

/** Simulated annealing in which each step frees some runs and makes their units again. */
export const anneal: TaskKind<Annealing, Annealed> = {
  name: "cutting/anneal",
  run({ guide, excerpt, temperature, isAfresh, effort, seed, stream, deadline }: Annealing): Annealed {
    const random = randomStream(seed, "anneal", stream);
    const priced = (plan: CuttingPlan): { plan: CuttingPlan; cost: number } => ({
      plan,
      cost: costWithin(guide, excerpt, plan),
    });
    const start = priced(excerpt.plan);
    let [current, best] = [start, start];
    const kinds = isSmall(excerpt) ? REFILLS.length : KINDS_FOR_LARGE_EXCERPTS;
    const dues = REFILLS.slice(0, kinds).map(() => 0.5 * effort * random());

    for (let total = 0; total < effort && Date.now() < deadline; ) {
      const kind = isAfresh ? kinds - 1 : dues.indexOf(Math.min(...dues));
      const { share, fewest, most, pick } = REFILLS[kind];
      const { plan } = current;
      const runs = plan.joinings.length;
      const count = Math.min(
        fewest + Math.floor(random() * (most - fewest + 1)),
        Math.ceil(1.5 * random() * runs),
      );
      const freed = pick(
        guide.job,
        plan,
        isAfresh ? Math.max(count, Math.ceil(1.3 * Math.sqrt(random()) * runs)) : count,
        random,
      );
      const { rest, opening } = openUp(guide, excerpt, plan, freed, random);
      let work = WORK_PER_RUN * (runs + excerpt.bars.length + 1);
      if (opening.orders.length > 0) {
        const stages = Math.min(
          STAGES.most,
          STAGES.fewest + Math.ceil(STAGES.perRun * Math.max(freed.length, opening.orders.length)),
        );
        const beam = new Beam(setOutBench(guide, opening, random), { ...REFILLS[kind], stages }, random);
        const next = priced(combined(rest, beam.refill()));
        if (next.cost < current.cost - temperature * Math.log(1 - random())) current = next;
        if (next.cost < best.cost) best = next;
        work += beam.work;
      }
      dues[kind] += work / share;
      total += work;
    }
    return { last: current.plan, change: current.cost - start.cost, best: best.plan };
  },
};

/** Of two plans that cost the same, the one with fewer runs, bars and joints comes out a little cheaper. */
function costWithin({ job, curves, tieBreak }: Guide, { orders }: Excerpt, plan: CuttingPlan): number {
  const made = countsOf(plan.joinings, (run) => run.order);
  const recourse = sumOf(orders, ({ order, made: outside }) =>
    costAt(curves[order], outside + (made.get(order) ?? 0)),
  );
  const clutter =
    sumOf(plan.cuttings, (run) => 1 + run.repeat) +
    sumOf(plan.joinings, (run) => 1 + run.repeat * run.segments.length);
  return spending(job, plan) + recourse + tieBreak * clutter;
}
