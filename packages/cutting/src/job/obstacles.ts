import { type Cause, fromMillionths, type Problem } from "@skive/core";
import { byMaterial, maxOf, sumOf } from "@skive/core/internal";
import type { Bar, Job, Order } from "./job.js";
import { fewestSegments } from "./joints.js";

/** The bars of one material. */
interface Stock {
  inStock: Bar[];
  longest: number;
}

/** For each product, the rule or shortage that stops even one unit from being made, if one is found. */
export function obstaclesIn(problem: Problem, job: Job): (Cause | undefined)[] {
  const { items, products } = problem;
  const stocks = new Map<string | undefined, Stock>();
  for (const members of byMaterial([...items.keys()], (n) => items[n].material)) {
    const inStock = members.filter((n) => items[n].available !== 0).map((n) => job.bars[n]);
    stocks.set(items[members[0]].material, { inStock, longest: maxOf(inStock, (bar) => bar.length) });
  }
  return products.map(({ material }, k) =>
    obstacleTo(problem, job, k, stocks.get(material) ?? { inStock: [], longest: 0 }),
  );
}

function obstacleTo(problem: Problem, job: Job, k: number, { inStock, longest }: Stock): Cause | undefined {
  const { id, width, material, maxPieces } = problem.products[k];
  const order = job.orders[k];
  const cause = (rule: Cause["rule"], reason: string): Cause => ({
    product: id,
    rule,
    message: `${id} cannot be made: ${reason}.`,
  });
  const ofMaterial = material === undefined ? "" : ` of ${material}`;
  if (inStock.length === 0) return cause("stock", `there is no stock${ofMaterial}`);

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
