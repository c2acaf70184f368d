import { longestRun, patternOf } from "@skive/core";
import { takeFrom } from "@skive/core/internal";
import { columnOf, type Run, runOf } from "./column.js";
import { firstFitting, type StockInstance } from "./instance.js";

/**
 * Runs that some best plan holds, by Martello and Toth's dominance. A piece may share a bar with just the largest
 * piece that fits beside it, when nothing else could fill more of that room: whatever lay there can change places
 * with that piece.
 */
export function dominantRuns(instance: StockInstance): Run[] {
  if (!isBinPacking(instance)) return [];
  const { pieces, bars } = instance;
  const wanted = Float64Array.from(pieces, (piece) => piece.useful);
  const smallest = pieces[pieces.length - 1].size;
  const runs: Run[] = [];
  for (const [piece, { size }] of pieces.entries()) {
    const room = bars[0].capacity - size;
    for (let mate = firstFitting(pieces, 0, room); room >= 0 && wanted[piece] > 0; mate++) {
      const isAlone = mate === pieces.length;
      const pattern = patternOf(isAlone ? [piece] : [piece, mate]);
      const repeat = longestRun(pattern, wanted);
      if (repeat === 0) continue;
      if (!isAlone && pieces[mate].size < room && room >= 2 * smallest) break;
      runs.push(runOf(columnOf(instance, 0, pattern), repeat));
      takeFrom(wanted, pattern, repeat);
    }
  }
  return runs;
}

/** Only the number of bars counts, and no piece is worth leaving out. */
function isBinPacking({ pieces, bars, job }: StockInstance): boolean {
  const [{ stock, cost, credit }] = bars;
  return (
    bars.length === 1 &&
    stock === Infinity &&
    credit + job.costs.cut + job.costs.cutSetup === 0 &&
    pieces.every(({ shortfall }) => shortfall.allowed === 0 || shortfall.marginal(1) >= cost)
  );
}
