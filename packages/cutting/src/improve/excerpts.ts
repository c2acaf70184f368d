import type { Random } from "@skive/core";
import { sortedBy } from "@skive/core/internal";
import { cheapestBars, type Guide, unitsWanted } from "../build/guide.js";
import {
  barsLeft,
  type CuttingPlan,
  type CuttingRun,
  combined,
  countsOf,
  EMPTY_PLAN,
  type JoiningRun,
  unitsOf,
} from "../job/plan.js";

/** Some of a plan's runs, with what they may use. Plain data, so it can go to a thread. */
export interface Excerpt {
  /** Its cutting runs may also hold segments for units outside it, which stay. */
  plan: CuttingPlan;
  /** With the pieces that this excerpt may use in all. */
  bars: { bar: number; left: number }[];
  /** With the units that are made outside it. */
  orders: { order: number; made: number }[];
}

/** A plan of more joining runs than this is split, so that a step's time does not grow with the plan. */
const MOST_RUNS = 70;
const MOST_ORDERS_AT_ONCE = 24;
const MOST_SPARE_BARS = 40;
const PRICE_NOISE = 0.3;
const MOST_SHORT_ORDERS = 12;

/**
 * Up to `count` excerpts with no run and no spare bar in common, and what remains of the plan. A short plan is one
 * excerpt, with all the stock that is worth a look.
 */
export function excerptsOf(
  guide: Guide,
  plan: CuttingPlan,
  count: number,
  random: Random,
): { excerpts: Excerpt[]; rest: CuttingPlan } {
  const { job } = guide;
  const parts = Math.min(count, Math.ceil(plan.joinings.length / MOST_RUNS) || 1);
  const { plans, rest } =
    plan.joinings.length > MOST_RUNS ? split(plan, parts, random) : { plans: [plan], rest: EMPTY_PLAN };
  const [left, made] = [barsLeft(job, plan), unitsOf(job, plan)];
  const spare = cheapestBars(guide, left, PRICE_NOISE, random);
  const short = sortedBy(
    [...made.keys()].filter((order) => unitsWanted(guide, order, made[order]) > 0),
    random,
  );

  const excerpts = plans.map((part, n): Excerpt => {
    const bars = countsOf(part.cuttings, (run) => run.bar);
    for (const [place, bar] of spare.slice(0, MOST_SPARE_BARS * parts).entries()) {
      const share = Math.floor((left[bar] + ((place + n) % parts)) / parts);
      if (share > 0) bars.set(bar, (bars.get(bar) ?? 0) + share);
    }
    const inside = countsOf(part.joinings, (run) => run.order);
    const orders = new Set([
      ...inside.keys(),
      ...short.filter((_, place) => place % parts === n).slice(0, MOST_SHORT_ORDERS),
    ]);
    return {
      plan: part,
      bars: Array.from(bars, ([bar, left]) => ({ bar, left })),
      orders: Array.from(orders, (order) => ({ order, made: made[order] - (inside.get(order) ?? 0) })),
    };
  });
  return { excerpts, rest };
}

/** Grows each part from random joining runs, along the bars that they share. */
function split(
  plan: CuttingPlan,
  parts: number,
  random: Random,
): { plans: CuttingPlan[]; rest: CuttingPlan } {
  const pool = plan.cuttings.map((run) => ({ ...run }));
  const [sources, users] = [bySegment(pool), bySegment(plan.joinings)];
  const [queue, taken] = [sortedBy(plan.joinings, random), new Set<JoiningRun>()];
  const plans = Array.from({ length: parts }, () => {
    const part = { cuttings: [] as CuttingRun[], joinings: [] as JoiningRun[] };
    // Segments on the part's bars that none of its units has claimed.
    const unclaimed = new Map<number, number>();
    const claim = (length: number, count: number): boolean => {
      for (const source of sources.get(length) ?? []) {
        const missing = count - (unclaimed.get(length) ?? 0);
        if (missing <= 0) break;
        const repeat = Math.min(
          source.repeat,
          Math.ceil(missing / source.segments.filter((own) => own === length).length),
        );
        if (repeat === 0) continue;
        source.repeat -= repeat;
        part.cuttings.push({ ...source, repeat });
        for (const own of source.segments) unclaimed.set(own, (unclaimed.get(own) ?? 0) + repeat);
        for (const own of new Set(source.segments))
          if (own !== length) queue.push(...(users.get(own) ?? []).slice(-2));
      }
      return (unclaimed.get(length) ?? 0) >= count;
    };
    while (part.joinings.length < MOST_RUNS && queue.length > 0) {
      const run = queue.pop() as JoiningRun;
      const needs = countsOf(
        run.segments.map((length) => ({ length, repeat: run.repeat })),
        ({ length }) => length,
      );
      if (taken.has(run) || ![...needs].every(([length, count]) => claim(length, count))) continue;
      for (const [length, count] of needs) unclaimed.set(length, (unclaimed.get(length) ?? 0) - count);
      taken.add(run);
      part.joinings.push(run);
    }
    return combined(part);
  });
  return { plans, rest: { cuttings: pool, joinings: plan.joinings.filter((run) => !taken.has(run)) } };
}

function bySegment<R extends { segments: readonly number[] }>(runs: readonly R[]): Map<number, R[]> {
  const index = new Map<number, R[]>();
  for (const run of runs)
    for (const length of new Set(run.segments)) if (!index.get(length)?.push(run)) index.set(length, [run]);
  return index;
}

/** The guide with only an excerpt's bars and orders in its lists, which makes it quick to post. */
export function guideWithin(guide: Guide, { bars, orders }: Excerpt): Guide {
  const only = <T>(all: readonly T[], indices: number[]): T[] =>
    Object.assign([], Object.fromEntries(indices.map((n) => [n, all[n]])));
  const [barIds, orderIds] = [bars.map(({ bar }) => bar), orders.map(({ order }) => order)];
  const job = { ...guide.job, bars: only(guide.job.bars, barIds), orders: only(guide.job.orders, orderIds) };
  return { ...guide, job, curves: only(guide.curves, orderIds) };
}

/** Whether one refill could make all of it again. */
export function isSmall({ orders }: Excerpt): boolean {
  return orders.length <= MOST_ORDERS_AT_ONCE;
}
