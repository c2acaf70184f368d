import { fromMillionths, toMillionths } from "../problem/exact-width.js";
import type { Problem, Product } from "../problem/problem.js";
import type { Setup } from "./plan.js";

/** What a plan adds up to, counted from the problem as it was written. */
export class Tally {
  readonly faults: string[] = [];
  readonly used: number[];
  readonly made: number[];
  readonly setups = new Map<string, Setup>();
  /** In millionths. */
  trim = 0;
  joints = 0;

  /** The maps give the index of each id. */
  constructor(
    readonly problem: Problem,
    readonly itemIndex: ReadonlyMap<string, number>,
    readonly productIndex: ReadonlyMap<string, number>,
  ) {
    this.used = problem.items.map(() => 0);
    this.made = problem.products.map(() => 0);
  }

  /** Counts each line of a list, and notes the faults that `count` returns. A line that makes no sense is left out. */
  addEach<Line extends { repeat: number }>(
    name: string,
    lines: readonly Line[],
    count: (line: Line) => Iterable<string>,
  ): void {
    for (const [index, line] of lines.entries()) {
      for (const fault of isCount(line.repeat) ? count(line) : [NOT_A_COUNT])
        this.faults.push(`${name} ${index + 1} ${fault}.`);
    }
  }

  /** `width` is in millionths. Units with the same `key` share a set-up, and those with none need no set-up. */
  addUnits(
    k: number,
    repeat: number,
    unit: { width: number; joints: number; key?: string },
    pattern: Pick<Setup, "pieces" | "segments">,
  ): void {
    const { id, width } = this.problem.products[k];
    const trim = unit.width - toMillionths(width);
    this.made[k] += repeat;
    this.trim += trim * repeat;
    this.joints += unit.joints * repeat;
    if (unit.key === undefined) return;
    const setup = this.setups.get(unit.key) ?? { ...pattern, width: fromMillionths(unit.width), runs: [] };
    setup.runs.push({ product: id, repeat, trim: fromMillionths(trim) });
    this.setups.set(unit.key, setup);
  }
}

export const NOT_A_COUNT = "has a count that is not a whole number above 0";

export function isCount(n: number): boolean {
  return Number.isInteger(n) && n > 0;
}

/** `width` is in millionths. */
export function* sizeFaults(product: Product, width: number, pieces: number): Generator<string> {
  const wide = `is ${fromMillionths(width)} wide`;
  if (width < toMillionths(product.width)) yield `${wide}, and ${product.id} needs ${product.width}`;
  if (width > toMillionths(product.maxWidth ?? Infinity))
    yield `${wide}, over the maxWidth of ${product.maxWidth}`;
  if (pieces > (product.maxPieces ?? Infinity))
    yield `has ${pieces} pieces, over the maxPieces of ${product.maxPieces}`;
}
