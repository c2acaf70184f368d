import { type Cause, fromMillionths, type Problem } from "@skive/core";
import { maxOf, sumOf } from "@skive/core/internal";
import type { Job, Order } from "./job.js";
import { fewestSegments } from "./joints.js";

/** The rule or shortage that stops even one unit of product k from being made, if one is found. */
export function obstacleToOrder(problem: Problem, job: Job, k: number): Cause | undefined {
  const { id, width, material, maxPieces } = problem.products[k];
  const order = job.orders[k];
  const cause = (rule: Cause["rule"], reason: string): Cause => ({
    product: id,
    rule,
    message: `${id} cannot be made: ${reason}.`,
  });
  const ofMaterial = material === undefined ? "" : ` of ${material}`;
  const inStock = problem.items.flatMap((item, n) =>
    item.material === material && item.available !== 0 ? job.bars[n] : [],
  );
  if (inStock.length === 0) return cause("stock", `there is no stock${ofMaterial}`);

  const longest = maxOf(inStock, (bar) => bar.length);
  if (longest >= order.length) return undefined;
  const piece = `the longest piece${ofMaterial} gives ${fromMillionths(Math.max(0, longest) * job.grain)}`;
  if (order.maxSegments === 1)
    return cause("maxPieces", `it may have no joint, and ${piece} of the ${width} that it needs`);
  if (longest <= job.lap && job.lap > 0) return cause("jointLoss", `${piece}, no more than the jointLoss`);
  const joinable = inStock.filter((bar) => bar.length >= job.minSegment);
  if (joinable.length === 0) return cause("stock", `${piece}, too short to join under the minSegment`);
  if (sumOf(joinable, (bar) => bar.stock * (bar.length - job.lap)) + job.lap < order.length)
    return cause("stock", `all the stock${ofMaterial} that can be joined comes to less than ${width}`);

  const isPossible = (rules: Partial<Order>): boolean =>
    fewestSegments(job, { ...order, ...rules }, longest) < Infinity;
  if (isPossible({})) return undefined;
  if (isPossible({ maxSegments: Infinity })) {
    const fewest = fewestSegments(job, { ...order, maxSegments: Infinity }, longest);
    return cause("maxPieces", `it needs ${fewest} segments, as ${piece}, and its maxPieces is ${maxPieces}`);
  }
  return isPossible({ maxSegments: Infinity, barred: [] })
    ? cause("stock", `its noJointZones leave no place for a joint within reach, as ${piece}`)
    : cause("stock", `it cannot be split into segments of at least the minSegment, as ${piece}`);
}
