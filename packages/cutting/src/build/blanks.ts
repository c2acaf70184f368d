import type { Random } from "@skive/core";
import { maxOf } from "@skive/core/internal";
import { makesUnit, mayBeJoined } from "../job/joints.js";
import { type Bench, hashOf, offcutPrice, type Piece } from "./bench.js";
import { layOut } from "./lay-out.js";

/**
 * A unit that lacks one segment, its gap. The rest are pieces from the rack. With blanks as its items, the job is a
 * cutting stock problem: cut one piece into the gaps of several. A unit with no joint is all gap.
 */
export interface Blank {
  /** An index into the bench's needs. */
  need: number;
  segments: readonly number[];
  gap: number;
  /** Indices into the rack's pieces, with the length that each gives. */
  parts: readonly number[];
  lengths: readonly number[];
  /** What one unit adds to the score, and the length that it loses, without its gap. */
  score: number;
  waste: number;
  /** 0 when the pattern is set up already, or has no joint. */
  joinSetup: number;
}

/** The chance of one more part than the unit needs, which lets it use up short pieces. */
const EXTRA_PART = 0.25;

/** Draws blanks for a need at random. With `first`, each holds that piece. */
export function drawBlanks(
  bench: Bench,
  rack: { pieces: readonly Piece[]; counts: readonly number[] },
  need: number,
  draws: number,
  random: Random,
  first?: number,
): Blank[] {
  const { job, needs } = bench;
  const { pieces } = rack;
  const order = job.orders[needs[need].order];
  const countOf = (piece: number): number => rack.counts[needs.length + piece];
  const usable = [...pieces.keys()].filter((n) => countOf(n) > 0 && pieces[n].length >= job.minSegment);
  const longest = maxOf(pieces, (piece, n) => (countOf(n) > 0 ? piece.length : 0));
  const blanks =
    first === undefined && order.length <= longest ? blanksOf(bench, pieces, need, [], random) : [];
  if (usable.length === 0 || !mayBeJoined(job, order)) return blanks;

  // Of two pieces, the one that could feed a longer run is taken, or under a limit on joints the longer.
  const any = (): number => usable[Math.floor(random() * usable.length)];
  const merit = (n: number): number =>
    order.maxSegments < Infinity && random() < 0.5 ? pieces[n].length : countOf(n);
  const better = (a: number, b: number): number => (merit(b) > merit(a) ? b : a);
  const seen = new Set<number>();
  for (let draw = 0; draw < draws; draw++) {
    const parts = first === undefined ? [] : [first];
    let missing = order.length - (first === undefined ? 0 : pieces[first].length - job.lap);
    for (let misses = 0; parts.length + 1 < order.maxSegments && misses < usable.length + 3; ) {
      const isNeeded = missing > longest;
      if (!isNeeded && (parts.length > 0 ? random() >= EXTRA_PART : misses > 2)) break;
      const part = random() < 0.5 ? any() : better(any(), any());
      const gives = pieces[part].length - job.lap;
      const isLeft =
        countOf(part) > parts.length || countOf(part) > parts.filter((other) => other === part).length;
      if (isLeft && (isNeeded || gives + job.minSegment <= missing)) {
        parts.push(part);
        missing -= gives;
      } else misses++;
    }
    const key = hashOf(parts.sort((a, b) => a - b).map((part) => part + 1));
    if (parts.length === 0 || missing > longest || seen.has(key)) continue;
    seen.add(key);
    let drawn = blanksOf(bench, pieces, need, parts, random);
    // Zones can trim the parts so far that the gap is longer than any piece.
    while (drawn[0]?.gap > longest && parts.length + 1 < order.maxSegments) {
      parts.push(any());
      drawn = blanksOf(bench, pieces, need, parts, random);
    }
    blanks.push(...drawn);
  }
  return blanks;
}

/** The blank with the least gap, and then any whose gap the order's window lets a whole piece fill. */
function blanksOf(
  bench: Bench,
  pieces: readonly Piece[],
  need: number,
  parts: readonly number[],
  random: Random,
): Blank[] {
  const { job, costs } = bench;
  const order = job.orders[bench.needs[need].order];
  const layout = layOut(
    job,
    order,
    parts.map((part) => pieces[part].length),
    random,
  );
  if (!layout) return [];
  const { segments, lengths } = layout;
  let score = costs.production + costs.joint * parts.length - bench.needs[need].price;
  let waste = job.lap * parts.length;
  for (const [n, part] of parts.entries()) {
    const piece = pieces[part];
    score += piece.price;
    if (lengths[n] === piece.length) continue;
    const rest = piece.length - lengths[n] - job.kerf;
    score += costs.cut - offcutPrice(bench, piece.bar, rest);
    waste += rest < bench.offcut.shortest ? rest + job.kerf : job.kerf;
  }

  const blankWith = (gap: number): Blank => {
    const filled = segments.with(layout.gap, gap);
    const joinSetup = parts.length > 0 && !bench.setUp.has(hashOf(filled)) ? costs.joinSetup : 0;
    const extra = gap - segments[layout.gap];
    return {
      need,
      segments: filled,
      gap,
      parts: parts.slice(),
      lengths,
      score,
      waste: waste + extra,
      joinSetup,
    };
  };
  const least = segments[layout.gap];
  const window = order.maxLength - order.length;
  const fillers = window > 0 ? pieces.filter(({ length }) => length > least && length <= least + window) : [];
  const stretched = fillers.map(({ length }) => blankWith(length));
  return [blankWith(least), ...stretched.filter((blank) => makesUnit(job, order, blank.segments))];
}

/** How many units of a blank a rack's counts allow. Equal parts lie next to each other. */
export function mostUnitsOf({ need, parts }: Blank, counts: readonly number[], needs: number): number {
  let units = counts[need];
  for (let p = 0, alike = 1; p < parts.length; p++) {
    alike = p > 0 && parts[p] === parts[p - 1] ? alike + 1 : 1;
    units = Math.min(units, Math.floor(counts[needs + parts[p]] / alike));
  }
  return units;
}
