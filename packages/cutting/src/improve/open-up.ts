import type { Random } from "@skive/core";
import { sortedBy } from "@skive/core/internal";
import { type Guide, unitsWanted } from "../build/guide.js";
import type { Opening } from "../build/set-out.js";
import { type CuttingPlan, type CuttingRun, countsOf, type JoiningRun, spareOf } from "../job/plan.js";
import type { Excerpt } from "./excerpts.js";
import { withoutRuns } from "./ruin.js";

/** Beside those of the freed runs. */
const EXTRAS = { bars: 8, orders: 4, offcuts: 3 };

/** Frees the runs, and adds a few spare bars, offcuts, and orders that are short. */
export function openUp(
  guide: Guide,
  excerpt: Excerpt,
  plan: CuttingPlan,
  freed: readonly JoiningRun[],
  random: Random,
): { rest: CuttingPlan; opening: Opening } {
  const { job } = guide;
  const { kept, stumps } = withoutRuns(plan, freed);
  const offcuts = sortedBy(kept.cuttings, (run) => -spareOf(job, run) * random()).slice(0, EXTRAS.offcuts);
  const rest = { ...kept, cuttings: kept.cuttings.filter((run) => !offcuts.includes(run)) };
  const barOf = (run: CuttingRun): number => run.bar;
  const [before, used] = [countsOf(plan.cuttings, barOf), countsOf([...kept.cuttings, ...stumps], barOf)];
  const made = countsOf(kept.joinings, (run) => run.order);

  const bars = excerpt.bars
    .map(({ bar, left }) => ({ bar, left: left - (used.get(bar) ?? 0) }))
    .filter(({ left }) => left > 0);
  const wasFreed = ({ bar }: { bar: number }): boolean => (before.get(bar) ?? 0) > (used.get(bar) ?? 0);
  const orders = excerpt.orders.map(({ order, made: outside }) => ({
    order,
    made: outside + (made.get(order) ?? 0),
  }));
  const isFreed = ({ order }: { order: number }): boolean => freed.some((run) => run.order === order);
  const short = orders.filter(
    (need) => !isFreed(need) && unitsWanted(guide, need.order, need.made, random()) > 0,
  );
  const opening = {
    orders: [...orders.filter(isFreed), ...sortedBy(short, random).slice(0, EXTRAS.orders)],
    bars: [
      ...bars.filter(wasFreed),
      ...sortedBy(
        bars.filter((bar) => !wasFreed(bar)),
        random,
      ).slice(0, EXTRAS.bars),
    ],
    stumps: [...stumps, ...offcuts],
    kept: kept.joinings,
  };
  return { rest, opening };
}
