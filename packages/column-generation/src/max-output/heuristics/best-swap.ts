import type { Random, Target } from "@skive/core";
import { mostPieces, mostTrim } from "@skive/core/internal";
import type { Bundle } from "./bundles.js";

/** Between swaps that free the same width, the one that leaves the shelf more pieces to combine wins. */
const PIECE_BONUS = 0.1;

/** One unit of a plan, laid open for swaps. */
export interface Unit {
  product: number;
  /** Widest first. */
  pieces: number[];
  trim: number;
  bundles: Bundle[];
  /** It may not change again before this turn. */
  restsUntil: number;
}

interface Swap {
  unit: Unit;
  out: Bundle;
  into: Bundle;
}

/** The swap with a candidate that frees most width or loses least, at random among equals. Candidates come narrowest first. */
export function bestSwap(
  units: readonly Unit[],
  candidates: readonly Bundle[],
  products: readonly Target[],
  random: Random,
): { swap: Swap | undefined; weighed: number } {
  const widths = new Float64Array(candidates.length);
  for (let at = 0; at < candidates.length; at++) widths[at] = candidates[at].width;
  let swap: Swap | undefined;
  let bestScore = -Infinity;
  let ties = 0;
  let weighed = 0;
  for (const unit of units) {
    if (unit.trim + PIECE_BONUS < bestScore) continue;
    const [trim, pieces] = [mostTrim(products[unit.product]), mostPieces(products[unit.product])];
    weighed += unit.bundles.length;
    for (let n = 1; n < unit.bundles.length; n++) {
      const out = unit.bundles[n];
      const needed = out.width - unit.trim;
      for (let at = firstReaching(widths, needed); at < widths.length; at++) {
        if (out.width - widths[at] + PIECE_BONUS < bestScore || widths[at] - needed > trim) break;
        const into = candidates[at];
        const added = into.pieces.length - out.pieces.length;
        const score = out.width - into.width - PIECE_BONUS * Math.sign(added);
        if (score < bestScore || unit.pieces.length + added > pieces || overlap(out, into)) continue;
        ties = score > bestScore ? 1 : ties + 1;
        if (ties > 1 && random() * ties >= 1) continue;
        swap = { unit, out, into };
        bestScore = score;
      }
    }
  }
  return { swap, weighed };
}

function firstReaching(widths: Float64Array, width: number): number {
  let low = 0;
  for (let high = widths.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (widths[middle] < width) low = middle + 1;
    else high = middle;
  }
  return low;
}

function overlap(a: Bundle, b: Bundle): boolean {
  for (const item of a.pieces) if (b.pieces.includes(item)) return true;
  return false;
}
