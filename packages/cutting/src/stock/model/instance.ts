import type { SecondStage } from "@skive/core";
import { maxOf, sortedBy, sumOf, valueStep } from "@skive/core/internal";
import type { Job } from "../../job/job.js";
import { Shortfall } from "./shortfall.js";

/**
 * A job with no joints, as a cutting stock problem. Set-up costs are left out, which makes it a relaxation. Without
 * them no bar costs more for losing a piece, so some best plan makes no more of an order than is useful. Only such
 * plans are searched.
 */
export interface StockInstance {
  readonly job: Job;
  /** Largest first, as are the bars. */
  readonly pieces: readonly Piece[];
  readonly bars: readonly StockBar[];
  /** Every plan pays this. All other costs in this folder leave it out. */
  readonly baseCost: number;
  /** Every plan's cost is a multiple of this. 0 when there is no such number. */
  readonly step: number;
  /** The cost of the dearest bar, and of the dearest unit short. */
  readonly dearest: { bar: number; shortage: number };
}

export interface Piece {
  /** Its index in the job. */
  readonly order: number;
  /** Its least length, and one kerf. */
  readonly size: number;
  /** How much longer it may be. */
  readonly stretch: number;
  readonly useful: number;
  readonly shortfall: Shortfall;
}

export interface StockBar {
  /** Its index in the job. */
  readonly item: number;
  /** Its length, and one kerf, since the last piece needs none. */
  readonly capacity: number;
  readonly stock: number;
  readonly cost: number;
  readonly credit: number;
  /** No pattern of this bar costs less. */
  readonly leastCost: number;
}

export function compileInstance(job: Job, { curves }: SecondStage): StockInstance {
  const { kerf, costs } = job;
  const orders = job.orders.map(
    ({ length, maxLength }, order): Piece => ({
      order,
      size: length + kerf,
      stretch: maxLength - length,
      useful: curves[order].most,
      shortfall: new Shortfall(curves[order], costs.production),
    }),
  );
  const pieces = sortedBy(
    orders.filter((piece) => piece.useful > 0),
    (piece) => -piece.size,
  );
  const smallest = pieces.at(-1)?.size ?? Infinity;
  const items = job.bars.map(({ length, stock, cost, credit }, item): StockBar => {
    const remainder = length - smallest;
    const leastCost = Math.max(0, cost - (remainder >= job.minLeftover ? credit * remainder : 0));
    return { item, capacity: length + kerf, stock, cost, credit: leastCost < cost ? credit : 0, leastCost };
  });
  const bars = sortedBy(
    items.filter(({ stock, capacity }) => stock > 0 && capacity >= smallest),
    (bar) => -bar.capacity,
  );
  const rates = pieces.flatMap(({ shortfall }) => shortfall.rate ?? []);
  const hasStep = rates.length === pieces.length && bars.every((bar) => bar.credit === 0);
  return {
    job,
    pieces,
    bars,
    baseCost: sumOf(orders, ({ shortfall }) => shortfall.baseCost),
    step: hasStep ? valueStep([costs.cut, ...rates.map(Math.abs), ...bars.map((bar) => bar.cost)]) : 0,
    dearest: {
      bar: Math.max(
        0,
        maxOf(bars, (bar) => bar.cost + costs.cut),
      ),
      shortage: Math.max(
        0,
        maxOf(pieces, (piece) => piece.shortfall.steepest),
      ),
    },
  };
}

/** The credit for the remainder, when the pieces leave this much of a bar's capacity. */
export function creditFor({ kerf, minLeftover }: Job, credit: number, spare: number): number {
  return spare - kerf >= minLeftover ? credit * (spare - kerf) : 0;
}

/** What a bar's end gives back: a credit, or the last cut if the pieces can `stretch` to the end, whichever is more. */
export function rebateFor(job: Job, credit: number, spare: number, stretch: number): number {
  return Math.max(creditFor(job, credit, spare), spare <= stretch ? job.costs.cut : 0);
}

/** The first place from `from` on, in a list that is largest first, whose entry fits the room. */
export function firstFitting(list: readonly { size: number }[], from: number, room: number): number {
  let low = from;
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (list[middle].size <= room) high = middle;
    else low = middle + 1;
  }
  return low;
}
