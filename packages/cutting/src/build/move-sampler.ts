import type { Random } from "@skive/core";
import { maxOf } from "@skive/core/internal";
import type { Bench } from "./bench.js";
import { type Blank, mostUnitsOf } from "./blanks.js";
import { type BlankTotals, MoveScorer } from "./move-scorer.js";
import type { Move, Rack } from "./rack.js";
import type { Stages } from "./stages.js";

/** What some moves have left of a bench, and how good that looks. */
export interface State {
  rack: Rack;
  /** Those that the rack can still make, by rising gap. */
  blanks: Blank[];
  score: number;
  signature: number;
}

export interface Candidate extends Pick<State, "score" | "signature"> {
  parent: State;
  move: Move;
  /** The score, with a charge for lagging behind its stage. */
  rank: number;
}

/** A remainder's last blank is tried from those with the longest gaps that fit: so many, from among so many. */
const BEST_FITS = { tried: 3, seen: 15 };
const MOST_BLANKS_PER_PIECE = 6;
/** The chances that a piece gives one copy of a blank, or as many as fit. Otherwise it is any number between. */
const COPIES = { one: 0.4, most: 0.3 };
/** A move that leaves an offcut sometimes runs a share of what it could, so that its offcuts can feed the rest. */
const SHARES = { chance: 0.25, of: [1 / 2, 1 / 2, 1 / 3, 2 / 3, 1 / 4, 3 / 4] };
/**
 * Short runs are left for later, when they can use up what the long ones leave. A move's first blank must be able to
 * make up to this share of the most that any can, and its piece and its other blanks to last these shares of its run.
 */
const LEAST_RUN = { first: 0.47, piece: 0.33, others: 0.23 };
/** A large prime step visits every pair of a piece and a blank once before any twice. */
const PAIR_STEP = 1_000_003;
const STEPS_PER_SAMPLE = 4;
const WORK_PER_ROUGH_SCORE = 0.25;

/** Tries moves from a state, and hands the good ones to their stages. */
export class MoveSampler {
  /** In moves scored. */
  work = 0;
  readonly #scorer: MoveScorer;
  // The move in hand: its blanks, their copies, and for each number of them the totals and the most repeats.
  readonly #blanks: Blank[] = [];
  readonly #copies: number[] = [];
  readonly #totals = Array.from({ length: MOST_BLANKS_PER_PIECE + 1 }, () => ({
    score: 0,
    waste: 0,
    length: 0,
    setups: 0,
    repeat: 0,
  }));
  /** For each blank of the state in hand, the units that it could make. */
  #runs: number[] = [];
  #stage = 0;

  constructor(
    private readonly bench: Bench,
    start: Rack,
    private readonly stages: Stages<Candidate>,
    private readonly random: Random,
  ) {
    this.#scorer = new MoveScorer(bench, start);
  }

  /** Tries about so many pairs of a piece and a first blank. */
  sample(state: State, stage: number, count: number): void {
    const { random } = this;
    const { needs } = this.bench;
    const { blanks, rack } = state;
    const runs = blanks.map((blank) => mostUnitsOf(blank, rack.counts, needs.length));
    [this.#runs, this.#stage] = [runs, stage];
    const lengthOf = (n: number): number => runs[n] * needs[blanks[n].need].length;
    const enough = LEAST_RUN.first * random() * maxOf(blanks, (_, n) => lengthOf(n));
    const firsts = [...blanks.keys()].filter((n) => lengthOf(n) >= enough);
    const pieces = [...rack.pieces.keys()].filter((n) => rack.counts[needs.length + n] > 0);
    const pairs = pieces.length * firsts.length;

    let pair = Math.floor(random() * pairs);
    let samples = Math.min(count, 2 * pairs);
    for (let steps = STEPS_PER_SAMPLE * samples; samples > 0 && steps > 0; steps--) {
      pair = (pair + PAIR_STEP) % pairs;
      const piece = pieces[pair % pieces.length];
      const first = firsts[Math.floor(pair / pieces.length)];
      const { length } = rack.pieces[piece];
      const { gap } = blanks[first];
      const lasts = rack.counts[needs.length + piece] * length >= LEAST_RUN.piece * runs[first] * gap;
      if (gap > length || (!lasts && steps > samples)) continue;
      samples--;
      this.#fill(state, piece, first);
    }
  }

  /** Adds random blanks to a piece. After each it tries to stop, and to finish with a close fit. */
  #fill(state: State, piece: number, first: number): void {
    const { random } = this;
    const { needs, job } = this.bench;
    const { blanks, rack } = state;
    const runs = this.#runs;
    let rest = rack.pieces[piece].length;
    this.#totals[0].repeat = rack.counts[needs.length + piece];
    for (let size = 1, at = first; size < MOST_BLANKS_PER_PIECE; size++) {
      const most = Math.min(Math.floor((rest + job.kerf) / (blanks[at].gap + job.kerf)), runs[at]);
      const draw = most > 1 ? random() : 0;
      const copies =
        draw < COPIES.one ? 1 : draw < COPIES.one + COPIES.most ? most : 1 + Math.floor(random() * most);
      rest = this.#tryAsLast(state, piece, size, at, copies, rest);

      const fits = countWithin(blanks, rest);
      const shortest = LEAST_RUN.others * this.#totals[size].repeat;
      for (
        let n = fits - 1, tried = 0;
        n >= Math.max(0, fits - BEST_FITS.seen) && tried < BEST_FITS.tried;
        n--
      ) {
        if (runs[n] < shortest) continue;
        this.#tryAsLast(state, piece, size + 1, n, 1, rest);
        tried++;
      }
      if (fits === 0 || 2 * blanks[0].gap > rest) return;
      at = Math.floor(random() * fits);
      if (runs[at] < shortest) return;
    }
  }

  /** Scores the move whose last blank is this one, and returns what it leaves of the piece. */
  #tryAsLast(parent: State, piece: number, size: number, at: number, copies: number, room: number): number {
    const { bench, stages, random } = this;
    const { rack } = parent;
    const scorer = this.#scorer;
    const rest = room - copies * (parent.blanks[at].gap + bench.job.kerf);
    const totals = this.#extend(parent, size, at, copies);
    const isShortened = size === 1 && rest >= bench.offcut.shortest && random() < SHARES.chance;
    const share = isShortened ? SHARES.of[Math.floor(random() * SHARES.of.length)] : 1;

    // Most moves fail on a rough score.
    const roughRepeat = Math.ceil(share * totals.repeat);
    const rough = parent.score + scorer.roughly(rack, piece, totals, roughRepeat, rest);
    this.work += WORK_PER_ROUGH_SCORE;
    if (!stages.admits(this.#stage, rack.toMake - roughRepeat * totals.length, rough)) return rest;

    const score =
      parent.score + scorer.score(rack, piece, this.#blanks, this.#copies, size, totals, rest, share);
    const { repeat, signature } = scorer;
    this.work++;
    if (repeat === 0 || !stages.admits(this.#stage, rack.toMake - repeat * totals.length, score)) return rest;
    const move = { piece, blanks: this.#blanks.slice(0, size), copies: this.#copies.slice(0, size), repeat };
    stages.keepAdmitted({ parent, move, score, rank: stages.rank, signature: parent.signature + signature });
    return rest;
  }

  #extend(
    { blanks, rack }: State,
    size: number,
    at: number,
    copies: number,
  ): BlankTotals & { repeat: number } {
    const { needs, costs, job } = this.bench;
    const blank = blanks[at];
    const before = this.#totals[size - 1];
    const totals = this.#totals[size];
    this.#blanks[size - 1] = blank;
    this.#copies[size - 1] = copies;
    totals.score = before.score + copies * (blank.score + costs.cut);
    totals.waste = before.waste + copies * (blank.waste + job.kerf);
    totals.length = before.length + copies * needs[blank.need].length;
    totals.setups = before.setups + blank.joinSetup;
    const ofNeed = copies + (size > 1 && this.#blanks[0].need === blank.need ? this.#copies[0] : 0);
    totals.repeat = Math.min(
      before.repeat,
      Math.ceil(Math.min(this.#runs[at] / copies, rack.counts[blank.need] / ofNeed)),
    );
    return totals;
  }
}

/** How many of the blanks have a gap of at most `length`. */
function countWithin(blanks: readonly Blank[], length: number): number {
  let low = 0;
  for (let high = blanks.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (blanks[middle].gap <= length) low = middle + 1;
    else high = middle;
  }
  return low;
}
