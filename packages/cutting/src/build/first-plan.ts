import type { Random } from "@skive/core";
import { sortedBy, sumOf } from "@skive/core/internal";
import { type CuttingPlan, type CuttingRun, combined, spareOf } from "../job/plan.js";
import { Beam, type BeamEffort } from "./beam.js";
import { cheapestBars, type Guide, unitsWanted } from "./guide.js";
import { setOutBench } from "./set-out.js";

/** One refill takes this many orders, bars and offcuts, so that a job takes time in proportion to its length. */
const WINDOW = { orders: 20, bars: 30, offcuts: 8 };
const EFFORT: BeamEffort = { width: 1, samples: 100, draws: 12, stages: 24 };
const PRICE_NOISE = 0.02;
/** A window's orders are given up after this many refills in a row that gain nothing. */
const MOST_FAILURES = 3;

/** Builds a plan greedily, a window at a time. After each it yields a way to get the plan so far. */
export function* buildPlan(guide: Guide, random: Random): Generator<() => CuttingPlan> {
  const { job } = guide;
  const left = job.bars.map((bar) => bar.stock);
  const made = job.orders.map(() => 0);
  let cheapest = cheapestBars(guide, left, PRICE_NOISE, random);
  let orders = sortedBy(made.keys(), (order) => -job.orders[order].length);
  const longest = sortedBy(cheapest, (bar) => -job.bars[bar].length);
  const parts: CuttingPlan[] = [];
  let stumps: CuttingRun[] = [];

  for (let failures = 0; orders.length > 0 && cheapest.length + stumps.length > 0; ) {
    // Short orders are mixed in with the longest, to fill what those leave.
    const stride = Math.ceil(orders.length / WINDOW.orders);
    const window = orders.filter((_, n) => n % stride === 0);
    const bars = (failures > 0 ? longest.filter((bar) => left[bar] > 0) : cheapest).slice(0, WINDOW.bars);
    const inStock =
      sumOf(cheapest, (bar) => left[bar] * job.bars[bar].length) +
      sumOf(stumps, (run) => run.repeat * spareOf(job, run));
    const needed = sumOf(
      orders,
      (order) => Math.max(1, guide.curves[order].ideal - made[order]) * job.orders[order].length,
    );
    const opening = {
      orders: window.map((order) => ({ order, made: made[order] })),
      bars: bars.map((bar) => ({ bar, left: left[bar] })),
      stumps,
      kept: [],
      spare: Math.min(1, inStock / needed - 1),
    };
    const { cuttings, joinings } = new Beam(setOutBench(guide, opening, random), EFFORT, random).refill();
    for (const { bar, repeat } of stumps) left[bar] += repeat;
    for (const { bar, repeat } of cuttings) left[bar] -= repeat;
    for (const { order, repeat } of joinings) made[order] += repeat;
    const byRemainder = sortedBy(cuttings, (run) => -spareOf(job, run));
    stumps = byRemainder.splice(0, WINDOW.offcuts);
    parts.push({ cuttings: byRemainder, joinings });

    failures = joinings.length > 0 ? 0 : failures + 1;
    const isDone = (order: number): boolean =>
      failures === MOST_FAILURES || unitsWanted(guide, order, made[order]) === 0;
    orders = orders.filter((order) => !(window.includes(order) && isDone(order)));
    cheapest = cheapest.filter((bar) => left[bar] > 0);
    failures %= MOST_FAILURES;
    yield () => combined(...parts, { cuttings: stumps, joinings: [] });
  }
}
