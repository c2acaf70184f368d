import type { CostCurve } from "@skive/core";
import type { Range } from "./first-stage.js";

/** A stretch of whole units over which cost changes at one rate. */
export interface Segment {
  length: number;
  slope: number;
}

/** Differences of cost this small, relatively, are rounding. */
const NOISE = 1e-12;
/** `focus` makes the line exact this far to each side. */
const FOCUS_RADIUS = 12;

/**
 * A piecewise-linear cost that is nowhere above a convex curve at whole X. It is made of chords: the line
 * through X = n and n + 1 is exact at both and below the curve at every other whole number.
 */
export class Underestimate {
  readonly #cost: (made: number) => number;
  readonly #range: Range;
  /** The left end of each chord, rising. */
  #chords: number[];

  /** Adds chords until the error is within `tolerance` of the curve's height. */
  constructor(curve: Pick<CostCurve, "cost">, range: Range, tolerance: number) {
    this.#cost = (made) => curve.cost(made);
    this.#range = range;
    const { least, most } = range;
    this.#chords = most > least ? [least] : [];
    const leastHeight = 1e-3 * Math.abs(curve.cost(least));
    const pending = most - 1 > least ? [most - 1] : [];
    while (pending.length > 0) {
      const [left, right] = [this.#chords[this.#chords.length - 1], pending[pending.length - 1]];
      const turn = this.#turn(left, right);
      const error = Math.max(
        curve.cost(turn) - this.#along(left, turn),
        curve.cost(turn + 1) - this.#along(right, turn + 1),
      );
      const height = Math.abs(curve.cost(turn));
      if (turn > left && error > NOISE * height + tolerance * Math.max(leastHeight, height))
        pending.push(turn);
      else this.#chords.push(pending.pop() as number);
    }
  }

  /** Makes the line exact around `made`, and close further out. Says whether it was too low there. */
  focus(made: number): boolean {
    const { least, most } = this.#range;
    const centre = Math.max(least, Math.min(most - 1, Math.floor(made)));
    if (least === most || (this.#isExactAt(centre) && this.#isExactAt(centre + 1))) return false;
    const chords = new Set(this.#chords);
    for (let away = 0; away < most - least; away = away < FOCUS_RADIUS ? away + 1 : 2 * away)
      for (const chord of [centre - away, centre + away])
        if (chord >= least && chord < most) chords.add(chord);
    this.#chords = [...chords].sort((a, b) => a - b);
    return true;
  }

  /** From `least` to `most`, where the line is always exact. */
  segments(): Segment[] {
    const segments: Segment[] = [];
    const extend = (length: number, slope: number): void => {
      const last = segments.at(-1);
      if (length === 0) return;
      if (!last || slope - last.slope > 1e-11 * Math.abs(slope)) segments.push({ length, slope });
      else {
        last.slope += ((slope - last.slope) * length) / (last.length + length);
        last.length += length;
      }
    };
    for (const [n, left] of this.#chords.entries()) {
      const right = this.#chords[n + 1] ?? left + 1;
      const turn = right === left + 1 ? right : this.#turn(left, right);
      extend(turn - left, this.#slope(left));
      if (turn === right) continue;
      extend(1, this.#along(right, turn + 1) - this.#along(left, turn));
      extend(right - turn - 1, this.#slope(right));
    }
    return segments;
  }

  #isExactAt(made: number): boolean {
    const cost = this.#cost(made);
    const next = this.#chords.findIndex((chord) => chord >= made);
    const beside = next < 0 ? this.#chords.slice(-1) : this.#chords.slice(Math.max(0, next - 1), next + 1);
    return beside.some((chord) => cost - this.#along(chord, made) <= NOISE * Math.abs(cost));
  }

  #slope(chord: number): number {
    return this.#cost(chord + 1) - this.#cost(chord);
  }

  #along(chord: number, made: number): number {
    return this.#cost(chord) + this.#slope(chord) * (made - chord);
  }

  /** The last whole X, short of `right`, at which the left chord is the higher of the two. */
  #turn(left: number, right: number): number {
    const bend = this.#slope(right) - this.#slope(left);
    const lead = this.#cost(left) - this.#along(right, left);
    return Math.min(right - 1, left + Math.max(1, bend > 0 ? Math.floor(lead / bend) : 1));
  }
}
