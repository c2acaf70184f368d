import { greatestCommonDivisor, toMillionths } from "../problem/exact-width.js";
import { type Goal, goalOf, type Problem } from "../problem/problem.js";

/**
 * A problem in the solver's form. Joint loss and joint cost are folded in, and widths are whole numbers with
 * no common factor. Items that are out of stock or too narrow to survive a joint are gone, and the rest are in
 * order of falling width. It is plain data, so it can be posted to a thread.
 */
export interface Instance {
  goal: Goal;
  widths: Float64Array;
  /** Infinity for an unlimited item. */
  stock: Float64Array;
  /** Of a piece and its joint. Like every cost here, 0 for max output. */
  itemCosts: Float64Array;
  /** Each item's index in the problem. */
  itemSources: Int32Array;
  /** Each item's material, as a number. Left out when the problem has only one. */
  materials?: Int32Array;
  /** In the problem's order. */
  products: Target[];
  /** Production less one joint, since n pieces have n − 1 joints. It can be negative. */
  unitCost: number;
  setupCost: number;
  setupCostPerItem: number;
  maxSetups: number;
  allowOversize: boolean;
}

/** What a pattern must meet to make a product. A limit that is not set is Infinity. */
export interface Target {
  width: number;
  maxWidth: number;
  maxPieces: number;
  /** Of one unit, for max output. */
  value: number;
  /** That of the items that it is made from. */
  material?: number;
}

export function compile(problem: Problem): Instance {
  const goal = goalOf(problem);
  const costs = goal === "least-cost" ? (problem.costs ?? {}) : {};
  const loss = toMillionths(problem.jointLoss ?? 0);
  const net = (width: number): number => toMillionths(width) - loss;

  const items = problem.items
    .map((item, source) => ({
      source,
      width: net(item.width),
      stock: item.available ?? Infinity,
      cost: item.cost ?? 0,
      material: item.material,
    }))
    .filter((item) => item.width > 0 && item.stock > 0)
    .sort((a, b) => b.width - a.width);
  // Every pattern's width is a multiple of the grain, so targets can be rounded inward to it.
  const grain = greatestCommonDivisor(items.map((item) => item.width)) || 1;
  const wholeGrains = (width: number): number => (width - (width % grain)) / grain;
  const materials = materialNumbers([...problem.products, ...items]);
  const isMixed = materials.size > 1;

  return {
    goal,
    widths: Float64Array.from(items, (item) => item.width / grain),
    stock: Float64Array.from(items, (item) => item.stock),
    itemCosts: Float64Array.from(items, (item) =>
      goal === "least-cost" ? item.cost + (costs.joint ?? 0) : 0,
    ),
    itemSources: Int32Array.from(items, (item) => item.source),
    ...(isMixed && { materials: Int32Array.from(items, (item) => materials.get(item.material) as number) }),
    products: problem.products.map((product) => ({
      width: wholeGrains(net(product.width) - 1) + 1,
      maxWidth: product.maxWidth === undefined ? Infinity : wholeGrains(net(product.maxWidth)),
      maxPieces: product.maxPieces ?? Infinity,
      value: product.value ?? 1,
      ...(isMixed && { material: materials.get(product.material) }),
    })),
    unitCost: (costs.production ?? 0) - (costs.joint ?? 0),
    setupCost: costs.setup ?? 0,
    setupCostPerItem: costs.setupPerItem ?? 0,
    maxSetups: problem.maxSetups ?? Infinity,
    allowOversize: problem.allowOversize ?? false,
  };
}

function materialNumbers(rows: readonly { material?: string }[]): Map<string | undefined, number> {
  return new Map(Array.from(new Set(rows.map((row) => row.material)), (material, n) => [material, n]));
}
