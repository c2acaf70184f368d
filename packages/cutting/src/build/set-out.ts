import { costAt } from "@skive/column-generation/internal";
import type { Random } from "@skive/core";
import { minOf, sumOf } from "@skive/core/internal";
import { mayBeJoined } from "../job/joints.js";
import type { CuttingRun, JoiningRun } from "../job/plan.js";
import { type Bench, hashOf, type Need, offcutOf, type Piece } from "./bench.js";
import { type Guide, MOST_OVERRUN, unitsWanted } from "./guide.js";

/** What one refill is given. */
export interface Opening {
  /** With the units that the rest of the plan makes of each. At least one. */
  orders: { order: number; made: number }[];
  bars: { bar: number; left: number }[];
  /** Bars whose segments so far stay as they are, and whose remainders may be used. */
  stumps: readonly CuttingRun[];
  /** The joining runs of the rest of the plan. */
  kept: readonly JoiningRun[];
  spare?: Bench["spare"];
}

/**
 * A refill draws each of its guesses from a range, so that refills differ. The ranges were fitted to real tube jobs
 * by the cross-entropy method, and plans change little within them.
 */
const GUESSES = {
  /** In set-ups: what is saved later by using up a bar or an offcut, or by finishing an order. */
  barOverhead: [0.05, 0.65],
  offcutOverhead: [0.2, 1.2],
  needOverhead: [0.1, 1.1],
  /** The share that counts of a bar's dual beyond what its length explains. */
  dualWeight: [0.5, 1.3],
  /** In joints: noise on prices, the loss in leaving a bar, and what using an offcut will take. */
  noise: [0, 0.35],
  barRegret: [0, 0.4],
  offcutJoint: [0.65, 1.35],
  /** In shortest segments: the end of an offcut that will be lost. */
  offcutStub: [0, 0.55],
  /** In the price of length: the score for waste, and for waste that eats into the reserve. */
  waste: [-0.3, 0.5],
  reservePrice: [0.6, 3.6],
  reserveShare: [0.7, 1.4],
  /** In a run's usual excess over the duals: the reward for length made, and the charge for lagging a stage. */
  haste: [0, 0.55],
  lag: [1, 4],
} satisfies Record<string, [low: number, high: number]>;

/** Slack beyond this share of the length to be made is not worth keeping in reserve. */
const MOST_RESERVE = 0.02;
/** Unlimited stock, as a number that arithmetic is safe on. */
const PLENTY = 1e13;

export function setOutBench(guide: Guide, opening: Opening, random: Random): Bench {
  const { job, duals, scale, tieBreak } = guide;
  const { joint, joinSetup, cutSetup } = job.costs;
  const costs = {
    ...job.costs,
    joint: joint || tieBreak,
    joinSetup: joinSetup || tieBreak,
    cutSetup: cutSetup || tieBreak,
  };
  const setups = costs.joinSetup + costs.cutSetup;
  const guess = (name: keyof typeof GUESSES): number =>
    GUESSES[name][0] + random() * (GUESSES[name][1] - GUESSES[name][0]);
  const spread = guess("noise") * costs.joint;
  const noise = (): number => spread * (random() - 0.5);

  // Where units must have their joints anyway, a further piece costs less than a whole joint.
  const perPiece = costs.joint - duals.joints;
  const unitLength = job.orders[opening.orders[0].order].length;
  const lengthOf = ({ bar }: { bar: number }): number => job.bars[bar].length;
  const costOf = (bar: number): number => job.bars[bar].cost + (tieBreak * job.bars[bar].length) / unitLength;
  const barLength = sumOf(opening.bars, lengthOf) / opening.bars.length || unitLength;
  const barRates = opening.bars.map(
    (own) => (costOf(own.bar) + duals.bars[own.bar] + perPiece) / lengthOf(own),
  );
  const rate = barRates.length > 0 ? Math.min(...barRates) : scale / barLength;
  const [barOverhead, dualWeight] = [guess("barOverhead") * setups, guess("dualWeight")];
  const bars = opening.bars.map(({ bar }, n): Piece => {
    const [length, cost, dual] = [job.bars[bar].length, costOf(bar), duals.bars[bar]];
    const price = cost + dual - (1 - dualWeight) * Math.min(dual, (barRates[n] - rate) * length) + noise();
    return {
      bar,
      taken: [],
      length,
      cost,
      price,
      overhead: barOverhead * (0.5 + random()),
      regret: dual + guess("barRegret") * costs.joint,
    };
  });

  // Half the time an order is priced below its dual, to fill what others leave with units that would not pay alone.
  const discount = random() < 0.5 ? 1 - 1e-6 : random();
  const wanted = opening.orders
    .map(({ order, made }) => ({ order, made, units: unitsWanted(guide, order, made, discount) }))
    .filter(({ units }) => units > 0);
  const toMake = sumOf(wanted, ({ order, units }) => units * job.orders[order].length);
  const excess = costs.joint / barLength + (2 * scale * wanted.length) / toMake;
  const [haste, needOverhead] = [guess("haste") * excess, guess("needOverhead") * setups];
  const needs = wanted.map(({ order, made, units }): Need => {
    const [curve, { length }] = [guide.curves[order], job.orders[order]];
    const before = costAt(curve, made);
    const recourse = (more: number): number => costAt(curve, made + more) - before;
    const saving = -recourse(units) / units;
    const price = Math.min(saving, duals.orders[order]);
    return {
      order,
      length,
      recourse,
      price: price + haste * length + noise(),
      overhead: needOverhead * (0.5 + random()),
      regret: saving - price,
    };
  });

  const isJoinable = ({ order }: Need): boolean => mayBeJoined(job, job.orders[order]);
  const shortest = minOf(needs, (need) =>
    isJoinable(need) ? Math.min(need.length, job.minSegment) : need.length,
  );
  const offcutJoint = needs.some(isJoinable) ? (guess("offcutJoint") * (costs.joint + perPiece)) / 2 : 0;
  const bench: Bench = {
    job,
    needs,
    pieces: bars,
    counts: [...wanted.map(({ units }) => units), ...opening.bars.map(({ left }) => Math.min(left, PLENTY))],
    costs,
    spare: opening.spare,
    setUp: new Set(opening.kept.map(({ segments }) => hashOf(segments))),
    wastePrice: rate * guess("waste"),
    reserve: { share: guess("reserveShare"), most: MOST_RESERVE, price: rate * guess("reservePrice") },
    lackPrice: minOf(needs, (need) => need.regret / need.length),
    lagPrice: guess("lag") * excess,
    overrun: cutSetup > 0 && random() < 0.5 ? MOST_OVERRUN : 0,
    offcut: {
      rate,
      shortest,
      joint: offcutJoint + rate * shortest * guess("offcutStub"),
      overhead: guess("offcutOverhead") * setups,
    },
  };
  for (const { bar, segments, repeat } of opening.stumps) {
    bench.pieces.push(offcutOf(bench, bar, segments));
    bench.counts.push(repeat);
  }
  return bench;
}
