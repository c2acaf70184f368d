import type { Job } from "../job/job.js";
import { spareOf } from "../job/plan.js";

/** Pieces on the rack that are alike: bars from stock, or what some segments have left of a bar. */
export interface Piece extends Resource {
  bar: number;
  /** The segments already taken. None for a bar from stock. */
  taken: readonly number[];
  /** The longest segment that it can still give. */
  length: number;
  /** What taking one adds to the objective: the bar's cost, or an offcut's lost credit. */
  cost: number;
}

/** An order, as far as one refill is to make it. */
export interface Need extends Resource {
  order: number;
  length: number;
  /** What so many more units add to the objective, in surplus and shortage. */
  recourse(units: number): number;
}

/**
 * Something that a refill uses up. The score counts `price` for each one. While any is left it will take a share of
 * a later set-up, which is guessed at `overhead`, unless leaving them at `regret` each is cheaper.
 */
export interface Resource {
  price: number;
  overhead: number;
  regret: number;
}

/** The orders and pieces that one refill works with, and how it scores them. The guesses are drawn anew each time. */
export interface Bench {
  job: Job;
  needs: Need[];
  pieces: Piece[];
  /** Of the needs, and then of the pieces. */
  counts: number[];
  /** The job's, but never quite 0, so that of two equal plans the simpler wins. */
  costs: Job["costs"];
  /** Those of the joining patterns that the rest of the plan has set up. */
  setUp: ReadonlySet<number>;
  /** The score for each grain that is lost, beyond its price, and for each that the needs would then lack. */
  wastePrice: number;
  lackPrice: number;
  /** For each grain by which a rack is behind the others that it is ranked with. */
  lagPrice: number;
  /** What is still to be made should keep its `share` of the slack, up to `most` for each grain, or pay `price`. */
  reserve: { share: number; most: number; price: number };
  /** For a bench that holds only some of the job: the whole stock beyond the whole need, as a share of that need. */
  spare?: number;
  /** The most units that a run may make beyond its need. */
  overrun: number;
  /** An offcut's price is its length at this rate, less the joint that using it will take. */
  offcut: { rate: number; joint: number; overhead: number; shortest: number };
}

export function offcutPrice({ job, offcut }: Bench, bar: number, length: number): number {
  return Math.max(
    creditFor(job, bar, length),
    length >= offcut.shortest ? offcut.rate * length - offcut.joint : 0,
  );
}

export function creditFor({ bars, minLeftover }: Job, bar: number, length: number): number {
  return length >= minLeftover ? bars[bar].credit * length : 0;
}

export function offcutOf(bench: Bench, bar: number, taken: readonly number[]): Piece {
  const length = spareOf(bench.job, { bar, segments: taken }) - bench.job.kerf;
  const [cost, price] = [creditFor(bench.job, bar, length), offcutPrice(bench, bar, length)];
  return { bar, taken, length, cost, price, overhead: bench.offcut.overhead, regret: price - cost };
}

/** Nearly always differs between sequences. A clash only misleads a guess. */
export function hashOf(segments: readonly number[]): number {
  let hash = 0;
  for (const length of segments) hash = (Math.imul(hash, 0x01000193) + (length % 0x3fffffff)) & 0x3fffffff;
  return hash;
}
