import { toMillionths } from "../problem/exact-width.js";
import type { Item, Problem, Product } from "../problem/problem.js";
import type { Cut, Run } from "./plan.js";
import { isCount, NOT_A_COUNT, sizeFaults, type Tally } from "./tally.js";

/** Counts and checks a plan that joins whole pieces. */
export function tallyWholePieces(tally: Tally, runs: readonly Run[], cuts: readonly Cut[]): void {
  const { problem } = tally;
  if (cuts.length > 0) tally.faults.push("The plan cuts its stock, and the problem does not allow cutting.");
  tally.addEach("Run", runs, ({ product: id, repeat, pieces }) => {
    const k = tally.productIndex.get(id);
    if (k === undefined) return [`makes ${id}, which is not a product`];
    if (!pieces.every((piece) => isCount(piece.count))) return [NOT_A_COUNT];
    if (pieces.length === 0) return ["has no pieces"];
    const counts = new Map<number, number>();
    for (const { item, count } of pieces) {
      const index = tally.itemIndex.get(item);
      if (index === undefined) return [`uses ${item}, which is not an item`];
      counts.set(index, (counts.get(index) ?? 0) + count);
    }

    const unit = buildUnit(problem, counts);
    for (const { index, count } of unit.parts) tally.used[index] += count * repeat;
    const key = unit.parts.map((part) => `${part.index}x${part.count}`).join();
    const pattern = { pieces: unit.parts.map(({ item, count }) => ({ item: item.id, count })) };
    tally.addUnits(k, repeat, { width: unit.width, joints: unit.pieces - 1, key }, pattern);
    return unitFaults(problem, problem.products[k], unit);
  });
}

/** One unit as it is built: its items, widest first, and its measures. */
interface Unit {
  parts: { index: number; item: Item; count: number }[];
  pieces: number;
  /** In millionths, after joint loss. */
  width: number;
}

/** `counts` maps an item's index in the problem to its pieces. */
function buildUnit(problem: Problem, counts: Map<number, number>): Unit {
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
function* unitFaults(problem: Problem, product: Product, unit: Unit): Generator<string> {
  yield* sizeFaults(product, unit.width, unit.pieces);
  for (const { item } of unit.parts) {
    if (item.material !== product.material)
      yield `uses ${item.id}, which is of ${materialName(item)}, and ${product.id} is of ${materialName(product)}`;
  }

  const narrowest = unit.parts[unit.parts.length - 1].item;
  const without = unit.width - toMillionths(narrowest.width) + toMillionths(problem.jointLoss ?? 0);
  if (unit.pieces > 1 && without >= toMillionths(product.width) && !problem.allowOversize) {
    yield `is not minimal: it reaches ${product.width} without a piece of ${narrowest.id}`;
  }
}

function materialName({ material }: Item | Product): string {
  return material === undefined ? "no stated material" : `material "${material}"`;
}
