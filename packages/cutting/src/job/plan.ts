import { sumOf } from "@skive/core/internal";
import type { Job } from "./job.js";

/** For each length, the segments of the cutting patterns are exactly those of the joining patterns. */
export interface CuttingPlan {
  readonly cuttings: readonly CuttingRun[];
  readonly joinings: readonly JoiningRun[];
}

/** So many pieces of one bar, each cut the same way. */
export interface CuttingRun {
  readonly bar: number;
  /** Longest first. */
  readonly segments: readonly number[];
  readonly repeat: number;
}

/** So many units of one order, each joined the same way. A unit with no joint is one segment. */
export interface JoiningRun {
  readonly order: number;
  /** From the unit's start. */
  readonly segments: readonly number[];
  readonly repeat: number;
}

export const EMPTY_PLAN: CuttingPlan = { cuttings: [], joinings: [] };

/** What the segments leave of a bar, before the cut that parts the last of them from it. Negative if they do not fit. */
export function spareOf({ bars, kerf }: Job, { bar, segments }: Omit<CuttingRun, "repeat">): number {
  return bars[bar].length + kerf - sumOf(segments, (length) => length + kerf);
}

export function needsCut(job: Job, pattern: Omit<CuttingRun, "repeat">): boolean {
  return pattern.segments.length > 1 || spareOf(job, pattern) > 0;
}

/** Of one bar and its cuts, less the credit for its remainder. */
export function cuttingCost(job: Job, pattern: Omit<CuttingRun, "repeat">): number {
  const { cost, credit } = job.bars[pattern.bar];
  const spare = spareOf(job, pattern);
  const cuts = pattern.segments.length - (spare > 0 ? 0 : 1);
  const remainder = spare - job.kerf;
  return cost + cuts * job.costs.cut - (remainder >= job.minLeftover ? credit * remainder : 0);
}

export function joiningCost({ costs }: Job, segments: readonly number[]): number {
  return costs.production + costs.joint * (segments.length - 1);
}

/** All that is spent before demand is known. */
export function spending(job: Job, { cuttings, joinings }: CuttingPlan): number {
  const { joinSetup, cutSetup } = job.costs;
  const cutKeys =
    cutSetup > 0
      ? cuttings.filter((run) => needsCut(job, run)).map(({ bar, segments }) => `${bar}: ${segments}`)
      : [];
  const joined = joinSetup > 0 ? joinings.filter(({ segments }) => segments.length > 1) : [];
  const joinKeys = joined.map(({ order, segments }) => `${job.orders[order].material}: ${segments}`);
  return (
    sumOf(cuttings, (run) => run.repeat * cuttingCost(job, run)) +
    sumOf(joinings, (run) => run.repeat * joiningCost(job, run.segments)) +
    cutSetup * new Set(cutKeys).size +
    joinSetup * new Set(joinKeys).size
  );
}

export function unitsOf({ orders }: Job, { joinings }: CuttingPlan): number[] {
  const made = orders.map(() => 0);
  for (const { order, repeat } of joinings) made[order] += repeat;
  return made;
}

export function barsLeft({ bars }: Job, { cuttings }: CuttingPlan): number[] {
  const left = bars.map((bar) => bar.stock);
  for (const { bar, repeat } of cuttings) left[bar] -= repeat;
  return left;
}

/** The plans as one, with equal patterns in one run. */
export function combined(...plans: CuttingPlan[]): CuttingPlan {
  return {
    cuttings: mergedRuns(
      plans.flatMap((plan) => plan.cuttings),
      (run) => run.bar,
    ),
    joinings: mergedRuns(
      plans.flatMap((plan) => plan.joinings),
      (run) => run.order,
    ),
  };
}

function mergedRuns<R extends CuttingRun | JoiningRun>(runs: readonly R[], ownerOf: (run: R) => number): R[] {
  const merged = new Map<string, R>();
  for (const run of runs) {
    const key = `${ownerOf(run)}: ${run.segments}`;
    const twin = merged.get(key);
    if (run.repeat > 0) merged.set(key, twin ? { ...run, repeat: run.repeat + twin.repeat } : run);
  }
  return [...merged.values()];
}

/** The repeats of some runs, added up by a key. */
export function countsOf<R extends { repeat: number }>(
  runs: readonly R[],
  keyOf: (run: R) => number,
): Map<number, number> {
  const counts = new Map<number, number>();
  for (const run of runs) counts.set(keyOf(run), (counts.get(keyOf(run)) ?? 0) + run.repeat);
  return counts;
}
