import { fromMillionths, toMillionths } from "../problem/exact-width.js";
import type { Item, Problem, Product } from "../problem/problem.js";

/** One unit as it is built: its items, widest first, and its measures. */
export interface Unit {
  parts: { index: number; item: Item; count: number }[];
  pieces: number;
  /** In millionths, after joint loss. */
  width: number;
}

/** `counts` maps an item's index in the problem to its pieces. */
export function buildUnit(problem: Problem, counts: Map<number, number>): Unit {
  const parts = Array.from(counts, ([index, count]) => ({ index, item: problem.items[index], count }));
  parts.sort((a, b) => b.item.width - a.item.width || a.index - b.index);
  const loss = toMillionths(problem.jointLoss ?? 0);
  return {
    parts,
    pieces: parts.reduce((sum, part) => sum + part.count, 0),
    width: parts.reduce((sum, part) => sum + part.count * (toMillionths(part.item.width) - loss), loss),
  };
}

/** The rules that a unit breaks as a unit of this product, read from the problem and not from its compiled form. */
export function* unitFaults(problem: Problem, product: Product, unit: Unit): Generator<string> {
  const width = fromMillionths(unit.width);
  const least = toMillionths(product.width);
  if (unit.width < least) yield `is ${width} wide, and ${product.id} needs ${product.width}`;
  if (unit.width > toMillionths(product.maxWidth ?? Infinity))
    yield `is ${width} wide, over the maxWidth of ${product.maxWidth}`;
  if (unit.pieces > (product.maxPieces ?? Infinity))
    yield `has ${unit.pieces} pieces, over the maxPieces of ${product.maxPieces}`;
  for (const { item } of unit.parts) {
    if (item.material !== product.material)
      yield `uses ${item.id}, which is of ${materialName(item)}, and ${product.id} is of ${materialName(product)}`;
  }

  const narrowest = unit.parts[unit.parts.length - 1].item;
  const without = unit.width - toMillionths(narrowest.width) + toMillionths(problem.jointLoss ?? 0);
  if (unit.pieces > 1 && without >= least && !problem.allowOversize) {
    yield `is not minimal: it reaches ${product.width} without a piece of ${narrowest.id}`;
  }
}

function materialName({ material }: Item | Product): string {
  return material === undefined ? "no stated material" : `material "${material}"`;
}
