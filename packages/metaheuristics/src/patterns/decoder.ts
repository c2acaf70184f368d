import { type Instance, type Pattern, patternOfCounts, type Target } from "@skive/core";
import { mostPieces, mostTrim } from "@skive/core/internal";
import type { Copies } from "./copies.js";
import { KeyOrder } from "./key-order.js";

/** Turns random keys into a pattern, and allocates nothing until the pattern itself is asked for. */
export class Decoder {
  readonly #widths: Float64Array;
  readonly #target: Target;
  readonly #copies: Copies;
  readonly #order: KeyOrder;
  /** The last position's choice: `#counts[n]` pieces of copy `#taken[n]`, for n below `#size`. */
  readonly #taken: Int32Array;
  readonly #counts: Float64Array;
  #size = 0;

  constructor(instance: Instance, target: Target, copies: Copies) {
    this.#widths = instance.widths;
    this.#target = target;
    this.#copies = copies;
    this.#order = new KeyOrder(copies.items.length);
    this.#taken = new Int32Array(copies.items.length);
    this.#counts = new Float64Array(copies.items.length);
  }

  /**
   * Takes copies in falling key order until they reach the target, and returns the trim: Infinity when they
   * never do. It passes over a copy that would bring too much trim, or leave too few pieces to finish.
   */
  decode(keys: Float64Array): number {
    const { items, pieces } = this.#copies;
    const target = this.#target;
    const widest = this.#widths[items[0]];
    let missing = target.width;
    let piecesLeft = mostPieces(target);
    this.#size = 0;
    this.#order.reset(keys);
    while (missing > 0) {
      const copy = piecesLeft > 0 ? this.#order.next() : -1;
      if (copy < 0) return Infinity;
      const width = this.#widths[items[copy]];
      const room = mostTrim(target) + missing;
      const count = Math.min(pieces[copy], piecesLeft, Math.ceil(missing / width), Math.floor(room / width));
      if (count === 0 || count * width + (piecesLeft - count) * widest < missing) continue;
      this.#taken[this.#size] = copy;
      this.#counts[this.#size++] = count;
      missing -= count * width;
      piecesLeft -= count;
    }
    return 0 - missing;
  }

  /** What the last position decoded to. It reaches the target, but need not be minimal. */
  pattern(): Pattern {
    return patternOfCounts(
      Array.from({ length: this.#size }, (_, n) => [this.#copies.items[this.#taken[n]], this.#counts[n]]),
    );
  }
}
