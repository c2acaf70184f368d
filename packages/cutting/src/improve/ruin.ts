import type { Random } from "@skive/core";
import { maxOf, minOf, sortedBy } from "@skive/core/internal";
import type { Job } from "../job/job.js";
import type { CuttingPlan, CuttingRun, JoiningRun } from "../job/plan.js";

/** A plan with some units taken out. */
export interface Ruin {
  /** The runs that were not touched. */
  kept: CuttingPlan;
  /** The bars that lost some segments, and keep others. */
  stumps: CuttingRun[];
}

/** How a joining run is chosen to be freed with the others. */
const KINSHIP = { sharedBar: 1.2, sameOrder: 0.35, likeRepeat: 0.4, noise: 1 };

/** Picks related joining runs. Those that are cut from the same bars are best freed together, as whole bars come back. */
export function relatedRuns(
  _job: Job,
  { cuttings, joinings }: CuttingPlan,
  count: number,
  random: Random,
): JoiningRun[] {
  const freed: JoiningRun[] = [];
  const linked = new Set<number>();
  const others = joinings.slice();
  const shared = cuttings.filter(({ segments }) => segments[0] !== segments[segments.length - 1]);
  const ties = random() * 2 * KINSHIP.sharedBar;
  const kinship = ({ order, segments, repeat }: JoiningRun): number =>
    (segments.some((length) => linked.has(length)) ? ties : 0) +
    (freed.some((run) => run.order === order) ? KINSHIP.sameOrder : 0) +
    KINSHIP.likeRepeat *
      Math.max(
        0,
        maxOf(freed, (run) => Math.min(run.repeat, repeat) / Math.max(run.repeat, repeat)),
      );

  while (freed.length < count && others.length > 0) {
    const scores = others.map((run) => kinship(run) + KINSHIP.noise * random());
    const [run] = others.splice(scores.indexOf(maxOf(scores, Math.abs)), 1);
    freed.push(run);
    for (const { segments } of shared) {
      if (segments.some((length) => run.segments.includes(length)))
        for (const length of segments) linked.add(length);
    }
  }
  return freed;
}

/** Takes these joining runs out, and their segments off the bars. */
export function withoutRuns(plan: CuttingPlan, freed: readonly JoiningRun[]): Ruin {
  const spare = new Map<number, number>();
  for (const { segments, repeat } of freed)
    for (const length of segments) spare.set(length, (spare.get(length) ?? 0) + repeat);
  const isSpare = (length: number): boolean => (spare.get(length) ?? 0) > 0;
  const cuttings: CuttingRun[] = [];
  const stumps: CuttingRun[] = [];
  // Bars that come back whole go first.
  const touched = sortedBy(
    plan.cuttings,
    ({ segments }) => segments.filter((length) => !isSpare(length)).length,
  );
  for (const run of touched) {
    let { repeat } = run;
    while (repeat > 0 && run.segments.some(isSpare)) {
      const removed = new Map<number, number>();
      const segments = run.segments.filter((length) => {
        const count = removed.get(length) ?? 0;
        return count >= (spare.get(length) ?? 0) || !removed.set(length, count + 1);
      });
      const bars = Math.min(
        repeat,
        minOf([...removed], ([length, count]) => Math.floor((spare.get(length) ?? 0) / count)),
      );
      for (const [length, count] of removed) spare.set(length, (spare.get(length) ?? 0) - bars * count);
      if (segments.length > 0) stumps.push({ bar: run.bar, segments, repeat: bars });
      repeat -= bars;
    }
    if (repeat > 0) cuttings.push(repeat === run.repeat ? run : { ...run, repeat });
  }
  const joinings = plan.joinings.filter((run) => !freed.includes(run));
  return { kept: { cuttings, joinings }, stumps };
}

/** Picks the runs that make least, more or less. They were made last, from what the others left. */
export function shortestRuns(
  { orders }: Job,
  { joinings }: CuttingPlan,
  count: number,
  random: Random,
): JoiningRun[] {
  return sortedBy(joinings, ({ order, repeat }) => repeat * orders[order].length * (1 + random())).slice(
    0,
    count,
  );
}
