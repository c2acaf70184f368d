/**
 * The best few candidates at each stage of a refill. A stage is a band of the length that is still to be made, so
 * that a long run is compared with the several shorter ones that get as far.
 */
export class Stages<Candidate extends { rank: number; signature: number }> {
  /** Of the move that `admits` was last asked about. */
  rank = 0;
  #stage = 0;
  readonly #kept: Candidate[][] = [];
  /** For each stage, the most length that should be left at it. They crowd towards the end, where runs are short. */
  readonly #edges: number[];

  /** `lagPrice` is charged for each grain by which a move falls short of its stage. */
  constructor(
    length: number,
    count: number,
    private readonly width: number,
    private readonly lagPrice: number,
  ) {
    this.#edges = Array.from({ length: count }, (_, n) => length * (1 - n / count) ** 2);
  }

  /** Whether a move from stage `from` would be kept. It always goes to a later stage. */
  admits(from: number, left: number, score: number): boolean {
    const edges = this.#edges;
    let stage = from + 1;
    while (stage + 1 < edges.length && left <= edges[stage + 1]) stage++;
    this.#stage = stage;
    this.rank = score + this.lagPrice * Math.max(0, left - (stage < edges.length ? edges[stage] : 0));
    while (this.#kept.length <= stage) this.#kept.push([]);
    const kept = this.#kept[stage];
    return kept.length < this.width || this.rank < kept[this.width - 1].rank;
  }

  /** Of two candidates with one signature, only the better stays. */
  keepAdmitted(candidate: Candidate): void {
    const kept = this.#kept[this.#stage];
    const twin = kept.findIndex(
      (other) => Math.abs(other.signature - candidate.signature) < 1e-9 * other.signature,
    );
    if (twin >= 0 && kept[twin].rank <= candidate.rank) return;
    if (twin >= 0 || kept.length === this.width) kept.splice(twin, 1);
    kept.splice(kept.findLastIndex((other) => other.rank <= candidate.rank) + 1, 0, candidate);
  }

  /** Undefined past the last stage that was reached. */
  at(stage: number): readonly Candidate[] | undefined {
    return this.#kept[stage];
  }
}
