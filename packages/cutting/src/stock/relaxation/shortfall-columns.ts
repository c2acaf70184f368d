import type { TrackedColumns } from "@skive/column-generation/internal";
import type { Piece } from "../model/instance.js";

interface Chord {
  piece: number;
  from: number;
  to: number;
}

/** Each piece's shortfall in the master, as a chain of chords that is split only where the LP needs it. */
export class ShortfallColumns {
  readonly #chords: Chord[][];

  /** Row k must be piece k's. Costs are divided by `scale`. */
  constructor(
    private readonly columns: TrackedColumns,
    private readonly pieces: readonly Piece[],
    private readonly scale: number,
  ) {
    this.#chords = pieces.map(({ shortfall: { allowed } }, piece) =>
      allowed > 0 ? [{ piece, from: 0, to: allowed }] : [],
    );
    this.#add(this.#chords.flat());
  }

  /** Makes the LP exact at these duals. Returns false when it already was. */
  refine(duals: Float64Array): boolean {
    const added: Chord[] = [];
    const shortened: Chord[] = [];
    for (const [piece, { shortfall }] of this.pieces.entries()) {
      if (shortfall.rate !== undefined) continue;
      const point = shortfall.bestAt(duals[piece], Infinity);
      const chord = this.#chords[piece].find(({ from, to }) => from < point && point < to);
      if (!chord) continue;
      const rest = { ...chord, from: point };
      chord.to = point;
      this.#chords[piece].push(rest);
      added.push(rest);
      shortened.push(chord);
    }
    this.#add(added);
    if (shortened.length === 0) return false;
    this.columns.setCosts(shortened, (chord) => this.#slopeOf(chord));
    this.columns.setUpper(shortened, ({ from, to }) => to - from);
    return true;
  }

  #add(chords: readonly Chord[]): void {
    this.columns.add(
      chords,
      chords.map((chord) => {
        const upper = chord.to - chord.from;
        return { cost: this.#slopeOf(chord), lower: 0, upper, rows: [chord.piece], values: [1] };
      }),
    );
  }

  #slopeOf({ piece, from, to }: Chord): number {
    const { shortfall } = this.pieces[piece];
    return (shortfall.cost(to) - shortfall.cost(from)) / (to - from) / this.scale;
  }
}
