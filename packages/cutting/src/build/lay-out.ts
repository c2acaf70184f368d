import type { Random } from "@skive/core";
import { sumOf } from "@skive/core/internal";
import type { Job, Order } from "../job/job.js";
import { firstAllowedEnd, lastAllowedEnd } from "../job/joints.js";

/** The segments of one unit. All but the one at `gap` come from the pieces that were given. */
export interface Layout {
  segments: number[];
  gap: number;
  /** For each given piece, in the order given, the length of its segment. */
  lengths: number[];
}

/** Orders of the pieces that are tried, for each piece. */
const TRIES_PER_PIECE = 4;
const MOST_TRIES = 16;

/**
 * Places pieces in a unit, around one gap that is still to be cut, so that no joint falls in a zone. It looks for an
 * order that takes every piece whole, and failing that trims as little as it can.
 */
export function layOut(
  job: Job,
  order: Order,
  pieces: readonly number[],
  random: Random,
): Layout | undefined {
  if (pieces.length === 0) return { segments: [order.length], gap: 0, lengths: [] };
  const sequence = [...pieces.keys()].sort((a, b) => pieces[b] - pieces[a]);
  const lengths = pieces.slice();
  const whole = sumOf(pieces, Math.abs);
  let best: Layout | undefined;
  let leastLoss = Infinity;
  const tries = Math.min(MOST_TRIES, pieces.length === 1 ? 2 : TRIES_PER_PIECE * pieces.length);
  for (let attempt = 0; attempt < tries && leastLoss > 0; attempt++) {
    const gap = pieces.length - (attempt % (pieces.length + 1));
    if (attempt > 0 && (gap === pieces.length || pieces.length > 3)) shuffle(sequence, random);
    const missing = fit(job, order, pieces, sequence, gap, lengths);
    if (missing < job.minSegment) continue;
    // A piece that is trimmed at all needs a cut and its set-up, which matters more than how much it loses.
    const loss = whole - sumOf(lengths, (length, n) => (length < pieces[n] ? length - order.length : length));
    if (loss >= leastLoss) continue;
    leastLoss = loss;
    best = {
      segments: sequence.map((n) => lengths[n]).toSpliced(gap, 0, missing),
      gap,
      lengths: lengths.slice(),
    };
  }
  return best;
}

/** Fills in from both ends, each piece as far as the rules allow. Returns the gap's length, or 0 if a piece is left too short. */
function fit(
  job: Job,
  order: Order,
  pieces: readonly number[],
  sequence: number[],
  gap: number,
  lengths: number[],
): number {
  const { lap, minSegment } = job;
  const step = minSegment - lap;
  let [left, right] = [lap, order.length];
  for (let place = sequence.length - 1; place >= gap; place--) {
    const n = sequence[place];
    const end = firstAllowedEnd(order, Math.max(right - pieces[n] + lap, lap + (place + 1) * step));
    lengths[n] = right - end + lap;
    right = end;
    if (lengths[n] < minSegment) return 0;
  }
  for (let place = 0; place < gap; place++) {
    const n = sequence[place];
    const end = lastAllowedEnd(order, Math.min(left + pieces[n] - lap, right - (gap - place) * step));
    lengths[n] = end - left + lap;
    left = end;
    if (lengths[n] < minSegment) return 0;
  }
  return right - left + lap;
}

function shuffle(list: number[], random: Random): void {
  const turn = 1 + Math.floor(random() * (list.length - 1));
  // Two entries have only one other order, so the first always moves.
  if (turn < list.length) [list[0], list[turn]] = [list[turn], list[0]];
  for (let n = list.length - 1; n > 1; n--) {
    const other = 1 + Math.floor(random() * n);
    [list[n], list[other]] = [list[other], list[n]];
  }
}
