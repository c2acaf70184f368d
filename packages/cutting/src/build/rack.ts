import { sumOf } from "@skive/core/internal";
import type { CuttingPlan, CuttingRun, JoiningRun } from "../job/plan.js";
import { type Bench, offcutOf, type Piece } from "./bench.js";
import type { Blank } from "./blanks.js";

/** Cut `repeat` of one piece, each into the gaps of these blanks. */
export interface Move {
  piece: number;
  blanks: Blank[];
  /** How many of each blank one piece serves. */
  copies: number[];
  repeat: number;
}

/** What some moves have left of a bench. */
export interface Rack {
  pieces: readonly Piece[];
  /** Of the needs, and then of the pieces. A need that was overrun is below 0. */
  counts: readonly number[];
  /** The offcuts that have been used whole, and so have paid for that pattern. */
  usedWhole: readonly number[];
  /** The length that is still to be made: that of the needs, as far as the bench could make them. */
  toMake: number;
  /** The length on the rack, less the length of the needs. */
  slack: number;
  /** The objective, without surplus and shortage. */
  cost: number;
  /** The bars that are done with, and the units made, as a chain back to the bench. */
  made?: { before: Rack["made"]; cuttings: CuttingRun[]; joinings: JoiningRun[] };
}

export function rackOf({ needs, pieces, counts, spare }: Bench): Rack {
  const inStock = sumOf(pieces, ({ length }, n) => length * counts[needs.length + n]);
  const needed = sumOf(needs, ({ length }, n) => length * counts[n]);
  const toMake = Math.min(needed, inStock);
  const slack = spare === undefined ? inStock - needed : spare * toMake;
  return { pieces, counts, usedWhole: [], toMake, slack, cost: 0 };
}

/**
 * The set-ups that taking from a piece adds. A bar needs one if it is cut. An offcut's pattern is paid for, and stays
 * one pattern as long as all of them go the same way.
 */
export function setupsToTake(rack: Rack, piece: number, isWhole: boolean, isAll: boolean): number {
  if (rack.pieces[piece].taken.length === 0) return isWhole ? 0 : 1;
  return (isAll ? 0 : 1) - (isWhole && rack.usedWhole.includes(piece) ? 1 : 0);
}

export function afterMove(bench: Bench, rack: Rack, { piece, blanks, copies, repeat }: Move): Rack {
  const { job, needs, costs } = bench;
  const [pieces, counts, usedWhole] = [rack.pieces.slice(), rack.counts.slice(), rack.usedWhole.slice()];
  const made = { before: rack.made, cuttings: [] as CuttingRun[], joinings: [] as JoiningRun[] };
  let { toMake, slack, cost } = rack;

  const take = (from: number, segments: number[], count: number): void => {
    const { bar, taken, length } = pieces[from];
    const offcut = offcutOf(bench, bar, [...taken, ...segments]);
    const isSpent = offcut.length === -job.kerf;
    const isWhole = isSpent && segments.length === 1;
    counts[needs.length + from] -= count;
    cost += count * (pieces[from].cost - offcut.cost + costs.cut * (segments.length - (isSpent ? 1 : 0)));
    cost +=
      costs.cutSetup * setupsToTake({ ...rack, usedWhole }, from, isWhole, counts[needs.length + from] === 0);
    if (isWhole) usedWhole.push(from);
    slack -= count * length;
    if (offcut.length < bench.offcut.shortest)
      made.cuttings.push({ bar, segments: offcut.taken, repeat: count });
    else {
      pieces.push(offcut);
      counts.push(count);
      slack += count * offcut.length;
    }
  };
  const gaps: number[] = [];
  for (const [n, blank] of blanks.entries()) {
    const units = repeat * copies[n];
    const { order, length } = needs[blank.need];
    for (const [p, part] of blank.parts.entries()) take(part, [blank.lengths[p]], units);
    for (let copy = 0; copy < copies[n]; copy++) gaps.push(blank.gap);
    slack += length * Math.min(units, Math.max(0, counts[blank.need]));
    toMake -= length * units;
    counts[blank.need] -= units;
    cost += units * (costs.production + costs.joint * blank.parts.length) + blank.joinSetup;
    made.joinings.push({ order, segments: blank.segments, repeat: units });
  }
  take(piece, gaps, repeat);
  return { pieces, counts, usedWhole, toMake, slack, cost, made };
}

/** The runs that led to a rack, with its offcuts as they stand. */
export function planOf({ needs }: Bench, { pieces, counts, made }: Rack): CuttingPlan {
  const cuttings: CuttingRun[] = pieces.flatMap(({ bar, taken }, n) =>
    taken.length > 0 && counts[needs.length + n] > 0
      ? { bar, segments: taken, repeat: counts[needs.length + n] }
      : [],
  );
  const joinings: JoiningRun[] = [];
  for (let step = made; step; step = step.before) {
    cuttings.push(...step.cuttings);
    joinings.push(...step.joinings);
  }
  return {
    cuttings: cuttings.map((run) => ({ ...run, segments: run.segments.toSorted((a, b) => b - a) })),
    joinings,
  };
}
