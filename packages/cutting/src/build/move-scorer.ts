import { maxOf } from "@skive/core/internal";
import { type Bench, creditFor, offcutPrice } from "./bench.js";
import type { Blank } from "./blanks.js";
import { type Rack, setupsToTake } from "./rack.js";

/** A rough score hopes to finish this many orders. More lets more moves through to be scored in full. */
const HOPE = 1.2;

/** What one repeat of a move adds up to over its blanks, and the set-ups of their joining patterns. */
export interface BlankTotals {
  score: number;
  waste: number;
  length: number;
  setups: number;
}

/** Works out how long a move could run, and what it would add to a rack's score, without making it. */
export class MoveScorer {
  /** Of the last move scored. It is 0 when the rack cannot make the move. */
  repeat = 0;
  /** Equal for moves that take the same things, and additive, so that the order of moves does not matter. */
  signature = 0;
  /** For each resource: how many one repeat takes, and whether it is cut. */
  #uses = new Float64Array(256);
  #isCut = new Uint8Array(256);
  readonly #touched: number[] = [];
  /** The slack that each grain still to be made should have in reserve. */
  readonly #reserve: number;
  readonly #hope: number;

  constructor(
    private readonly bench: Bench,
    start: Rack,
  ) {
    this.#reserve = Math.min(
      bench.reserve.most,
      (bench.reserve.share * Math.max(0, start.slack)) / start.toMake,
    );
    this.#hope = HOPE * maxOf(bench.needs, (need) => need.overhead);
  }

  /** A quick guess at `score`, on the low side. */
  roughly(rack: Rack, piece: number, totals: BlankTotals, repeat: number, rest: number): number {
    return this.#running(rack, piece, totals, repeat, rest) + totals.setups - this.#hope;
  }

  /** Of the move that cuts a piece for the first `size` blanks, leaves `rest` of it, and runs a `share` of its longest. */
  score(
    rack: Rack,
    piece: number,
    blanks: readonly Blank[],
    copies: readonly number[],
    size: number,
    totals: BlankTotals,
    rest: number,
    share: number,
  ): number {
    const { bench } = this;
    const { needs, costs, job } = bench;
    const { pieces, counts } = rack;
    if (this.#uses.length < counts.length)
      [this.#uses, this.#isCut] = [new Float64Array(2 * counts.length), new Uint8Array(2 * counts.length)];
    const uses = this.#uses;
    const touched = this.#touched;

    let taken = this.#use(needs.length + piece, 1, rest !== -job.kerf || size > 1 || copies[0] > 1, 0);
    for (let n = 0; n < size; n++) {
      const { need, parts, lengths } = blanks[n];
      taken = this.#use(need, copies[n], false, taken);
      for (let p = 0; p < parts.length; p++)
        taken = this.#use(needs.length + parts[p], copies[n], lengths[p] < pieces[parts[p]].length, taken);
    }

    let repeat = Infinity;
    for (let n = 0; n < taken; n++) {
      const at = touched[n];
      // A run may pass its need to finish its last piece, which can be cheaper than a set-up for that piece alone.
      const spare = at < needs.length && counts[at] >= uses[at] ? Math.min(uses[at] - 1, bench.overrun) : 0;
      repeat = Math.min(repeat, Math.floor((counts[at] + spare) / uses[at]));
    }
    repeat = Math.ceil(repeat * share);

    let once = totals.setups;
    let signature = rest * 1e-4 * repeat;
    for (let n = 0; n < taken; n++) {
      const at = touched[n];
      const before = counts[at];
      const after = before - repeat * uses[at];
      const { price, overhead, regret } = at < needs.length ? needs[at] : pieces[at - needs.length];
      once +=
        (after > 0 ? Math.min(overhead, regret * after) : -after * price) -
        Math.min(overhead, regret * before);
      if (at >= needs.length)
        once += costs.cutSetup * setupsToTake(rack, at - needs.length, this.#isCut[at] === 0, after === 0);
      signature += (before - after) * Math.sqrt(2 + at * Math.PI);
      uses[at] = this.#isCut[at] = 0;
    }
    this.repeat = repeat;
    this.signature = signature;
    return once + this.#running(rack, piece, totals, repeat, rest);
  }

  /** The part of a score that comes from material, joints and cuts. */
  #running(rack: Rack, piece: number, totals: BlankTotals, repeat: number, rest: number): number {
    const { bench } = this;
    const { price, bar } = rack.pieces[piece];
    const restPrice = offcutPrice(bench, bar, rest);
    const isLive = rest >= bench.offcut.shortest;
    const each = totals.score + price - restPrice - (rest === -bench.job.kerf ? bench.costs.cut : 0);
    const waste = repeat * (totals.waste + (isLive ? 0 : rest));
    const behind = this.#reserve * rack.toMake - rack.slack;
    const overdrawn =
      Math.max(0, behind + waste - this.#reserve * repeat * totals.length) - Math.max(0, behind);
    return (
      repeat * each +
      (isLive ? Math.min(bench.offcut.overhead, (restPrice - creditFor(bench.job, bar, rest)) * repeat) : 0) +
      bench.wastePrice * waste +
      bench.reserve.price * overdrawn +
      bench.lackPrice * Math.max(0, waste - Math.max(0, rack.slack))
    );
  }

  /** Returns how many resources the move has touched so far. */
  #use(resource: number, count: number, isCut: boolean, taken: number): number {
    const isNew = this.#uses[resource] === 0;
    if (isNew) this.#touched[taken] = resource;
    this.#uses[resource] += count;
    if (isCut) this.#isCut[resource] = 1;
    return isNew ? taken + 1 : taken;
  }
}
