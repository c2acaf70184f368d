import type { Column, MipSolution, MipSolver } from "@skive/solver-adapters";
import type { Case } from "../max-output/cases.js";

/**
 * Valério de Carvalho's model: a bar is a path from length 0, and an arc is a piece. Pieces come longest first and
 * within their demand, which removes most symmetry. A path may end anywhere, so loss needs no arcs.
 */
export function solveArcFlow(
  { target, widths, counts }: Case,
  solver: MipSolver,
  timeLimit: number,
): MipSolution {
  // The first rows hold the demand, and the rest let no more flow leave a length than reaches it.
  const rowOfNode = new Map<number, number>();
  const arcs: Column[] = [];
  for (const piece of [...widths.keys()].sort((a, b) => widths[b] - widths[a])) {
    const width = widths[piece];
    const tails = new Set<number>();
    for (const start of [0, ...rowOfNode.keys()]) {
      for (let tail = start, n = 0; n < counts[piece] && tail + width <= target; n++, tail += width)
        tails.add(tail);
    }
    for (const tail of tails) {
      if (!rowOfNode.has(tail + width)) rowOfNode.set(tail + width, widths.length + rowOfNode.size);
      const ends = (tail === 0 ? [width] : [tail + width, tail]).map((node) => rowOfNode.get(node) as number);
      const [rows, values] = [[piece, ...ends], tail === 0 ? [1, 1] : [1, 1, -1]];
      arcs.push({ cost: tail === 0 ? 1 : 0, lower: 0, upper: counts[piece], integer: true, rows, values });
    }
  }

  const model = solver.createModel();
  try {
    model.addRows(counts.map((lower) => ({ lower, upper: Infinity })));
    model.addRows(Array.from(rowOfNode, () => ({ lower: 0, upper: Infinity })));
    model.addColumns(arcs);
    return model.solve({ timeLimit });
  } finally {
    model.dispose();
  }
}
