import { goalOf, greatestCommonDivisor, type Problem, toMillionths } from "@skive/core";
import { sortedBy } from "@skive/core/internal";

/**
 * A cutting problem in the solver's form. Every length is a whole number of grains. It is plain data, so it can be
 * posted to a thread.
 */
export interface Job {
  /** In millionths: the greatest common divisor of the problem's widths. */
  grain: number;
  /** In the problem's order, as are the orders. */
  bars: Bar[];
  orders: Order[];
  kerf: number;
  /** Lost at each joint. */
  lap: number;
  /** In a unit that has a joint. It is more than `lap`. */
  minSegment: number;
  /** At least 1, and Infinity when no remainder is kept. */
  minLeftover: number;
  /** All 0 for max output. */
  costs: { production: number; joint: number; cut: number; joinSetup: number; cutSetup: number };
}

/** An item of stock. */
export interface Bar {
  /** Without its end loss. */
  length: number;
  /** Infinity when it is unlimited, and 0 when it is of no use. */
  stock: number;
  cost: number;
  /** For each grain of a remainder that is kept. */
  credit: number;
}

/** The rules for one unit of a product. */
export interface Order {
  length: number;
  maxLength: number;
  maxSegments: number;
  /** The stretches where a segment may not end, as from, to, from, to… They are open, apart, and rising. */
  barred: number[];
  /** Orders of one material have the same number. */
  material: number;
}

export function grainOf({ items, products, jointLoss, cutting = {} }: Problem): number {
  const widths = [
    ...items.map((item) => item.width),
    ...products.flatMap(({ width, maxWidth, noJointZones = [] }) => [
      width,
      maxWidth,
      ...noJointZones.flat(),
    ]),
    ...[jointLoss, cutting.kerf, cutting.endLoss, cutting.minSegment, cutting.minLeftover],
  ];
  return greatestCommonDivisor(widths.map((width) => toMillionths(width ?? 0)));
}

export function compileJob(problem: Problem, grain: number): Job {
  const { cutting = {}, items, products } = problem;
  const isCosted = goalOf(problem) === "least-cost";
  const { production = 0, joint = 0, cut = 0, setup = 0, cutSetup = 0 } = (isCosted && problem.costs) || {};
  const grains = (width = 0): number => toMillionths(width) / grain;
  const lap = grains(problem.jointLoss);
  const materials = [...new Set(products.map((product) => product.material))];
  return {
    grain,
    bars: items.map((item): Bar => {
      const length = grains(item.width) - grains(cutting.endLoss);
      const cost = isCosted ? (item.cost ?? 0) : 0;
      const credit = (cost * (cutting.leftoverValue ?? 0)) / grains(item.width);
      return { length, stock: length > lap ? (item.available ?? Infinity) : 0, cost, credit };
    }),
    orders: products.map((product) => ({
      length: grains(product.width),
      maxLength: grains(product.maxWidth ?? product.width),
      maxSegments: product.maxPieces ?? Infinity,
      // A joint runs back from a segment's end by the lap.
      barred: merged((product.noJointZones ?? []).map(([from, to]) => [grains(from), grains(to) + lap])),
      material: materials.indexOf(product.material),
    })),
    kerf: grains(cutting.kerf),
    lap,
    minSegment: Math.max(lap + 1, grains(cutting.minSegment)),
    minLeftover: Math.max(1, grains(cutting.minLeftover ?? Infinity)),
    costs: { production, joint, cut, joinSetup: setup, cutSetup },
  };
}

/** Stretches that only touch stay apart, since a joint may lie on the point between them. */
function merged(stretches: [from: number, to: number][]): number[] {
  const ends: number[] = [];
  for (const [from, to] of sortedBy(stretches, ([from]) => from)) {
    if (from >= to) continue;
    if (from < (ends.at(-1) ?? -Infinity)) ends[ends.length - 1] = Math.max(to, ends[ends.length - 1]);
    else ends.push(from, to);
  }
  return ends;
}
