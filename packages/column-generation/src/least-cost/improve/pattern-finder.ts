import type { Target } from "@skive/core";
import { mostPieces, mostTrim } from "@skive/core/internal";

const MOST_CHOICES = 256;

/**
 * A small depth-first search for the pattern of least score. Unlike pricing, a score may be negative and need
 * not be in proportion to the count: taking the last pieces of an item earns a bonus.
 */
export class PatternFinder {
  /** Steps taken so far, over all searches. */
  work = 0;
  /** The best pattern of the last search, as (choice's id, count) pairs, with its score. */
  found: [id: number, count: number][] | undefined;
  score = 0;

  #size = 0;
  readonly #ids = new Int32Array(MOST_CHOICES);
  readonly #widths = new Float64Array(MOST_CHOICES);
  readonly #most = new Float64Array(MOST_CHOICES);
  readonly #perPiece = new Float64Array(MOST_CHOICES);
  readonly #forAll = new Float64Array(MOST_CHOICES);
  // Entry n of these three covers choice n and all that follow it.
  readonly #leastScore = new Float64Array(MOST_CHOICES + 1);
  readonly #totalWidth = new Float64Array(MOST_CHOICES + 1);
  readonly #widest = new Float64Array(MOST_CHOICES + 1);
  readonly #pathChoices = new Int32Array(MOST_CHOICES);
  readonly #pathCounts = new Float64Array(MOST_CHOICES);
  #stepsLeft = 0;
  #perTrim = 0;
  #perItem = 0;
  #window = 0;

  clear(): void {
    this.#size = 0;
  }

  /** Allows up to `most` pieces, each scoring `perPiece`, and `forAll` more for all of them. Add those that lower the score first. */
  allow(id: number, width: number, most: number, perPiece: number, forAll: number): void {
    if (this.#size === MOST_CHOICES) return;
    const n = this.#size++;
    this.#ids[n] = id;
    this.#widths[n] = width;
    this.#most[n] = most;
    this.#perPiece[n] = perPiece;
    this.#forAll[n] = forAll;
  }

  /** Looks for a minimal pattern that scores below `limit`, for at most `steps`. */
  search(target: Target, perTrim: number, perItem: number, limit: number, steps: number): void {
    const size = this.#size;
    this.#leastScore[size] = this.#totalWidth[size] = this.#widest[size] = 0;
    for (let n = size - 1; n >= 0; n--) {
      this.#leastScore[n] =
        this.#leastScore[n + 1] + Math.min(0, this.#most[n] * this.#perPiece[n] + this.#forAll[n] + perItem);
      this.#totalWidth[n] = this.#totalWidth[n + 1] + this.#most[n] * this.#widths[n];
      this.#widest[n] = Math.max(this.#widest[n + 1], this.#widths[n]);
    }
    this.found = undefined;
    this.score = limit;
    this.#perTrim = perTrim;
    this.#perItem = perItem;
    this.#window = mostTrim(target);
    this.#stepsLeft = steps;
    this.#extend(0, 0, target.width, mostPieces(target), Infinity, 0);
    this.work += steps - this.#stepsLeft + 4 * size;
  }

  #extend(
    first: number,
    depth: number,
    missing: number,
    pieces: number,
    narrowestSoFar: number,
    scoreSoFar: number,
  ): void {
    const leastScore = this.#leastScore;
    for (let n = first; n < this.#size && this.#stepsLeft > 0; n++) {
      if (
        scoreSoFar + leastScore[n] >= this.score ||
        this.#totalWidth[n] < missing ||
        this.#widest[n] * pieces < missing
      )
        return;
      const width = this.#widths[n];
      const most = this.#most[n];
      const narrowest = Math.min(width, narrowestSoFar);
      let count = Math.min(most, pieces);
      if ((count - 1) * width >= missing) count = Math.ceil(missing / width);

      for (; count > 0 && this.#stepsLeft-- > 0; count--) {
        const score =
          scoreSoFar + this.#perItem + count * this.#perPiece[n] + (count === most ? this.#forAll[n] : 0);
        const trim = count * width - missing;
        if (trim >= 0) {
          const total = score + trim * this.#perTrim;
          if (total < this.score && trim < narrowest && trim <= this.#window)
            this.#keep(depth, n, count, total);
        } else if (score + leastScore[n + 1] < this.score) {
          this.#pathChoices[depth] = n;
          this.#pathCounts[depth] = count;
          this.#extend(n + 1, depth + 1, -trim, pieces - count, narrowest, score);
        }
      }
    }
  }

  #keep(depth: number, last: number, count: number, score: number): void {
    this.score = score;
    this.found = [[this.#ids[last], count]];
    for (let n = 0; n < depth; n++) this.found.push([this.#ids[this.#pathChoices[n]], this.#pathCounts[n]]);
  }
}
