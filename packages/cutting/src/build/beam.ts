import type { Random } from "@skive/core";
import { sumOf } from "@skive/core/internal";
import type { CuttingPlan } from "../job/plan.js";
import type { Bench } from "./bench.js";
import { type Blank, drawBlanks, mostUnitsOf } from "./blanks.js";
import { type Candidate, MoveSampler, type State } from "./move-sampler.js";
import { afterMove, planOf, type Rack, rackOf } from "./rack.js";
import { Stages } from "./stages.js";

/** How hard one refill tries. */
export interface BeamEffort {
  /** Racks kept at each stage. */
  width: number;
  /** Pairs of a piece and a first blank that are tried on each rack. */
  samples: number;
  /** Blanks drawn for each need. */
  draws: number;
  stages: number;
}

/** The last, short runs may take as many stages again. */
const MOST_STAGES = 2;
/** The share of the draws that a new offcut gets. */
const OFFCUT_DRAWS = 0.25;
/** In moves scored. */
const WORK = { perDraw: 12, perState: 150 };

/** Makes a bench's needs move by move, keeping the best few racks at each stage. */
export class Beam {
  #work = 0;

  constructor(
    private readonly bench: Bench,
    private readonly effort: BeamEffort,
    private readonly random: Random,
  ) {}

  /** A measure of the time taken that is the same on every machine. */
  get work(): number {
    return this.#work;
  }

  /** The runs that add least to the objective, with the bench's own offcuts as they then stand. */
  refill(): CuttingPlan {
    const { bench, effort, random } = this;
    const start = rackOf(bench);
    const stages = new Stages<Candidate>(start.toMake, effort.stages, effort.width, bench.lagPrice);
    const sampler = new MoveSampler(bench, start, stages, random);
    let best = { rack: start, change: 0 };
    let states: State[] | undefined = [
      { rack: start, blanks: this.#blanksFor(start, []), score: 0, signature: 0 },
    ];
    for (let stage = 0; states && stage < MOST_STAGES * effort.stages; stage++) {
      for (const state of states) {
        const { rack } = state;
        const change =
          rack.cost + sumOf(bench.needs, (need, n) => need.recourse(bench.counts[n] - rack.counts[n]));
        if (change < best.change) best = { rack, change };
        sampler.sample(state, stage, effort.samples);
      }
      states = stages.at(stage + 1)?.map((candidate) => this.#advance(candidate));
    }
    this.#work += sampler.work;
    return planOf(bench, best.rack);
  }

  #advance({ parent, move, score, signature }: Candidate): State {
    const rack = afterMove(this.bench, parent.rack, move);
    const inherited = parent.blanks
      .filter((blank) => mostUnitsOf(blank, rack.counts, this.bench.needs.length) > 0)
      .map((blank) => (move.blanks.includes(blank) ? { ...blank, joinSetup: 0 } : blank));
    return { rack, blanks: this.#blanksFor(rack, inherited, parent.rack.pieces.length), score, signature };
  }

  /** Adds blanks for each need that has none, and with each piece from `firstNew` on. */
  #blanksFor(rack: Rack, blanks: Blank[], firstNew = rack.pieces.length): Blank[] {
    const { bench, effort, random } = this;
    const draw = (need: number, draws: number, piece?: number): void => {
      blanks.push(...drawBlanks(bench, rack, need, draws, random, piece));
      this.#work += WORK.perDraw * draws;
    };
    const served = new Set(blanks.map((blank) => blank.need));
    for (const need of bench.needs.keys()) {
      if (rack.counts[need] <= 0) continue;
      if (!served.has(need)) draw(need, effort.draws);
      for (let piece = firstNew; piece < rack.pieces.length; piece++)
        draw(need, Math.ceil(OFFCUT_DRAWS * effort.draws), piece);
    }
    this.#work += WORK.perState + blanks.length;
    return blanks.sort((a, b) => a.gap - b.gap);
  }
}
