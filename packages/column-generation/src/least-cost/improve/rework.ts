import { type Lot, Pricer, randomStream } from "@skive/core";
import type { TaskKind } from "@skive/search/internal";
import { Draft } from "../plan/draft.js";
import { fillGreedily } from "../plan/greedy.js";
import type { Part } from "../plan/part.js";
import { Beam } from "./beam.js";
import { freeRuns } from "./opening.js";
import { setOutBench } from "./workbench.js";

export interface Rework {
  part: Part;
  /** The waste in a typical run. */
  scale: number;
  /** A change that costs this much more is taken about one time in three. */
  temperature: number;
  /** In search steps, so that the outcome is the same on every machine. */
  effort: number;
  seed: number;
  stream: number;
  deadline: number;
}

/** Some runs swapped for others. */
export interface Move {
  removed: Lot[];
  added: Lot[];
  change: number;
}

/** Each kind of refill gets its share of the effort. A width of 0 is the greedy, which alone can share set-ups. */
const REFILLS = [
  { share: 0.3, width: 1, fewest: 2, most: 8 },
  { share: 0.3, width: 4, fewest: 4, most: 9 },
  { share: 0.3, width: 12, fewest: 6, most: 12 },
  { share: 0.1, width: 0, fewest: 1, most: 4 },
];
/** In a long plan one greedy refill costs as much as many beams, and seldom gains. Few tasks then try it. */
const GREEDY = { mostRuns: 24, chanceBeyond: 0.1 };
/** The work of a step beside its searches, in their steps. */
const OVERHEAD = { perRunFreed: 1000, perPairOfRuns: 8, perItem: 20 };
/** Run lengths are adjusted only when the refill is within this many runs' waste of being taken. */
const WORTH_TRIMMING = 3;
/** Of a short plan's runs. Above 1, so that the whole plan is often freed. */
const MOST_SHARE_FREED = 1.5;

/** Simulated annealing in which each step frees a few runs and solves that part again. */
export const rework: TaskKind<Rework, Move[]> = {
  name: "rework",
  run({ part, scale, temperature, effort, seed, stream, deadline }: Rework): Move[] {
    const random = randomStream(seed, "rework", stream);
    const draft = new Draft(part);
    const beam = new Beam(draft, random);
    const pricer = new Pricer(part.instance);
    const skipsGreedy = part.lots.length > GREEDY.mostRuns && random() > GREEDY.chanceBeyond;
    const refills = REFILLS.filter(({ width }) => width > 0 || !skipsGreedy);
    const spent = refills.map(({ share }) => share * effort * 0.1 * random());
    const moves: Move[] = [];
    let cost = draft.cost;

    for (let total = 0; total < effort && Date.now() < deadline; ) {
      const kind = spent.reduce(
        (due, work, n) => (work / refills[n].share < spent[due] / refills[due].share ? n : due),
        0,
      );
      const { width, fewest, most } = refills[kind];
      const workBefore = beam.work + pricer.work;
      const before = draft.lots.slice();
      const limit = cost - temperature * Math.log(1 - random());

      const count = fewest + Math.floor(random() * (most - fewest + 1));
      const freed = freeRuns(
        draft,
        Math.min(count, Math.ceil(MOST_SHARE_FREED * random() * before.length)),
        random,
      );
      if (width > 0) beam.refill(setOutBench(draft, freed, scale, random), width, limit);
      else {
        const setupPremium = part.duals.setup + scale * (random() ** -1 - 1);
        fillGreedily(draft, { pricer, random, setupPremium, deadline });
      }
      if (draft.cost < limit + WORTH_TRIMMING * scale) draft.trimRuns();

      const change = draft.cost - cost;
      if (cost + change < limit && change !== 0) {
        moves.push({ ...draft.changeSince(before), change });
        cost += change;
      } else draft.restore(before);

      const freeing = (freed.length + 1) * (OVERHEAD.perRunFreed + OVERHEAD.perPairOfRuns * before.length);
      const work = beam.work + pricer.work - workBefore + freeing + OVERHEAD.perItem * draft.left.length;
      spent[kind] += work;
      total += work;
    }
    return moves;
  },
};
