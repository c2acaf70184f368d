import { bestQuantity, type Certificate } from "@skive/column-generation/internal";
import type { CostCurve } from "@skive/core";
import { maxOf, minOf, sumOf } from "@skive/core/internal";
import type { Bar, Job } from "../job/job.js";
import { fewestSegments, mayBeJoined } from "../job/joints.js";

/**
 * The job as the bound sees it. Draw bars and units as points, and segments as lines between them: a connected part
 * is a batch. A batch of n bars and m units has at least n − 1 joints and m − 1 cuts. So each bar pays for a joint,
 * each unit pays for a cut, and each batch gets one of both back. Zones and shortest segments are left out.
 */
export interface BatchRelaxation {
  /** A batch fits when its bars' lengths, and `batchLength`, come to its units' lengths. */
  bars: { length: number; cost: number; stock: number }[];
  units: { length: number; cost: number; fewestJoints: number; setup: number }[];
  batchLength: number;
  joint: number;
  cut: number;
  /** Without it, a batch is one bar. */
  mayJoin: boolean;
  curves: readonly CostCurve[];
}

export interface BatchDuals {
  /** π: what one more piece of each bar would save. Never negative, and 0 for unlimited bars. */
  bars: Float64Array;
  /** μ: the price of one unit of each order. */
  orders: Float64Array;
  /** Of the row that says that the batches have the joints which their units need. From 0 to a joint's cost. */
  joints: number;
}

export function relaxJob(job: Job, curves: readonly CostCurve[]): BatchRelaxation {
  const { kerf, lap, costs } = job;
  const inStock = job.bars.filter((bar) => bar.stock > 0);
  const longest = maxOf(inStock, (bar) => bar.length);
  // At best all that the segments leave of a bar is credited, so the credited share is paid only for the units' length.
  const creditOf = (bar: Bar): number => (longest > job.minLeftover ? bar.credit : 0);
  const netCost = (bar: Bar): number => bar.cost - creditOf(bar) * Math.max(0, bar.length);
  const perLength = inStock.length > 0 ? minOf(inStock, creditOf) : 0;
  // With a cut dearer than a bar, a batch of no units would earn money.
  const cut = Math.min(costs.cut, minOf(inStock, netCost));
  const segments = job.orders.map((order) => fewestSegments(job, order, longest));
  return {
    bars: job.bars.map((bar) => ({
      length: bar.length - lap,
      cost: netCost(bar) + costs.joint,
      stock: bar.stock,
    })),
    units: job.orders.map((order, k) => {
      // Orders whose windows overlap may share one sequence of segments, and so its set-up.
      const sharers = job.orders.filter(
        (other) => other.length <= order.maxLength && order.length <= other.maxLength,
      );
      return {
        length: order.length + kerf,
        cost: costs.production + perLength * order.length + cut,
        fewestJoints: segments[k] < Infinity ? segments[k] - 1 : 0,
        setup: segments[k] > 1 ? costs.joinSetup / sharers.length : 0,
      };
    }),
    batchLength: lap + kerf,
    joint: costs.joint,
    cut,
    mayJoin: job.orders.some((order) => mayBeJoined(job, order)),
    curves,
  };
}

/** The Lagrangian bound, for duals at which no plan's bars, joints and cuts cost less than its units' prices. */
export function certifyDuals(
  { bars, units, curves }: BatchRelaxation,
  duals: BatchDuals,
): Certificate<BatchDuals> {
  const quantities = sumOf(curves, (curve, k) => {
    const made = bestQuantity(curve, duals.orders[k]);
    const cost = curve.cost(made) + duals.orders[k] * made + units[k].setup;
    return curve.least > 0 ? cost : Math.min(cost, curve.cost(0));
  });
  return {
    duals,
    bound: quantities - sumOf(bars, ({ stock }, i) => (duals.bars[i] > 0 ? duals.bars[i] * stock : 0)),
  };
}
