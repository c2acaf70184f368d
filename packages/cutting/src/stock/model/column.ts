import type { Pattern } from "@skive/core";
import { sumOf } from "@skive/core/internal";
import type { CuttingPlan, CuttingRun, JoiningRun } from "../../job/plan.js";
import { creditFor, rebateFor, type StockInstance } from "./instance.js";

/** One way to cut one bar. The pattern's items are pieces, in rising order. */
export interface Column {
  readonly bar: number;
  readonly pattern: Pattern;
  readonly key: string;
  /** The capacity that the pieces leave, at their least lengths. */
  readonly spare: number;
  readonly cost: number;
}

export interface Run extends Column {
  readonly repeat: number;
}

export function columnOf({ job, pieces, bars }: StockInstance, bar: number, pattern: Pattern): Column {
  const { items, counts } = pattern;
  const { capacity, cost, credit } = bars[bar];
  let [spare, stretch, cuts] = [capacity, 0, 0];
  for (let n = 0; n < items.length; n++) {
    spare -= counts[n] * pieces[items[n]].size;
    stretch += counts[n] * pieces[items[n]].stretch;
    cuts += counts[n];
  }
  const net = cost + cuts * job.costs.cut - rebateFor(job, credit, spare, stretch);
  return { bar, pattern, key: `${bar}:${items}:${counts}`, spare, cost: net };
}

export function runOf({ bar, pattern, key, spare, cost }: Column, repeat: number): Run {
  return { bar, pattern, key, spare, cost, repeat };
}

/** The runs as the job's plan. Pieces are stretched to the end of their bar where that saves most. */
export function planOf({ job, pieces, bars }: StockInstance, runs: readonly Run[]): CuttingPlan {
  const cuttings: CuttingRun[] = [];
  const joinings: JoiningRun[] = [];
  for (const { bar, pattern, spare, repeat } of runs) {
    const { items, counts } = pattern;
    const canReachEnd = spare <= sumOf(items, (item, n) => counts[n] * pieces[item].stretch);
    // A bar that becomes one whole piece needs no set-up either.
    const isWhole = items.length === 1 && counts[0] === 1;
    const saving = job.costs.cut + (isWhole ? job.costs.cutSetup / repeat : 0);
    let extra = canReachEnd && saving > creditFor(job, bars[bar].credit, spare) ? spare : 0;
    const segments: number[] = [];
    for (const [n, item] of items.entries()) {
      const { order, size, stretch } = pieces[item];
      for (let left = counts[n]; left > 0; ) {
        const added = Math.min(extra, stretch);
        const alike = added > 0 ? Math.min(left, Math.floor(extra / added)) : left;
        const length = size - job.kerf + added;
        for (let copy = 0; copy < alike; copy++) segments.push(length);
        joinings.push({ order, segments: [length], repeat: repeat * alike });
        extra -= added * alike;
        left -= alike;
      }
    }
    cuttings.push({ bar: bars[bar].item, segments: segments.sort((a, b) => b - a), repeat });
  }
  return { cuttings, joinings };
}
