import type { Column, MipSolution, MipSolver } from "@skive/solver-adapters";
import type { Case } from "./cases.js";

const MOST_ARCS = 300_000;

/**
 * The textbook model: a unit is a path from width 0 to the target, and an arc is a piece. Pieces come widest
 * first and within their stock, which removes most symmetry. Undefined when the graph is too large to try.
 */
export function solveArcFlow(
  { target, widths, counts }: Case,
  solver: MipSolver,
  timeLimit: number,
): MipSolution | undefined {
  // The first rows hold the stock, and the rest keep the flow at each width short of the target.
  const rowOfNode = new Map<number, number>();
  const arcs: Column[] = [];
  for (const item of [...widths.keys()].sort((a, b) => widths[b] - widths[a])) {
    const tails = new Set<number>();
    for (const start of [0, ...rowOfNode.keys()]) {
      for (let tail = start, n = 0; n < counts[item] && tail < target; n++, tail += widths[item])
        tails.add(tail);
    }
    if (arcs.length + tails.size > MOST_ARCS) return undefined;
    for (const tail of tails) {
      const head = tail + widths[item];
      if (head < target && !rowOfNode.has(head)) rowOfNode.set(head, widths.length + rowOfNode.size);
      const entries = [
        { row: item, value: 1 },
        { row: rowOfNode.get(tail) ?? -1, value: -1 },
        { row: rowOfNode.get(head) ?? -1, value: 1 },
      ].filter(({ row }) => row >= 0);
      arcs.push({
        cost: tail === 0 ? -1 : 0,
        lower: 0,
        upper: counts[item],
        integer: true,
        rows: entries.map(({ row }) => row),
        values: entries.map(({ value }) => value),
      });
    }
  }

  const model = solver.createModel();
  try {
    model.addRows(counts.map((upper) => ({ lower: 0, upper })));
    model.addRows(Array.from(rowOfNode, () => ({ lower: 0, upper: 0 })));
    model.addColumns(arcs);
    return model.solve({ timeLimit });
  } finally {
    model.dispose();
  }
}
