import type { Atoms, Law } from "../distributions/law.js";
import { integratePanel } from "../distributions/quadrature.js";
import { type Outlook, roundingSlack } from "./outlook.js";

type Expectations = Pick<Outlook, "surplus" | "shortage" | "chanceOfMeetingDemand">;

/** As a share of mean demand. It ends an unbounded tail, and covers 0.7 × 10 falling short of 7 in a double. */
const NEGLIGIBLE_SHORTAGE = 1e-15;

/** The outlook when demand and yield are independent: a sum where either is discrete, else an integral. */
export function independentOutlook(demand: Law, share: Law, onHand: number): Outlook {
  const entries = (law: Law): number => law.atoms?.values.length ?? Infinity;
  const making =
    share.atoms && entries(share) <= entries(demand)
      ? sumOverYields(demand, share.atoms, onHand)
      : demand.atoms
        ? sumOverDemands(demand.atoms, share, onHand)
        : integrate(demand, share, onHand);

  // Either gives the other, but only by a difference whose rounding a steep cost would turn into a false slope.
  return {
    expectedDemand: demand.mean,
    surplus: (made) => Math.max(0, made === 0 ? demand.shortfall(onHand) : making.surplus(made)),
    shortage(made: number): number {
      const shortage = made === 0 ? demand.excess(onHand) : making.shortage(made);
      return shortage < NEGLIGIBLE_SHORTAGE * demand.mean ? 0 : shortage;
    },
    chanceOfMeetingDemand: (made) =>
      made === 0
        ? demand.cdf(onHand + roundingSlack(onHand))
        : Math.min(1, making.chanceOfMeetingDemand(made)),
  };
}

function expectation({ values, weights }: Atoms, f: (value: number) => number): number {
  let sum = 0;
  for (let n = 0; n < values.length; n++) sum += weights[n] * f(values[n]);
  return sum;
}

function sumOverYields(demand: Law, yields: Atoms, onHand: number): Expectations {
  return {
    surplus: (made) => expectation(yields, (y) => demand.shortfall(onHand + y * made)),
    shortage: (made) => expectation(yields, (y) => demand.excess(onHand + y * made)),
    chanceOfMeetingDemand: (made) =>
      expectation(yields, (y) => demand.cdf(onHand + y * made + roundingSlack(onHand + made))),
  };
}

function sumOverDemands(demands: Atoms, share: Law, onHand: number): Expectations {
  return {
    surplus: (made) => made * expectation(demands, (d) => share.excess((d - onHand) / made)),
    shortage: (made) => made * expectation(demands, (d) => share.shortfall((d - onHand) / made)),
    chanceOfMeetingDemand: (made) =>
      expectation(demands, (d) => 1 - share.cdf((d - onHand - roundingSlack(d)) / made)),
  };
}

const TAIL_LEVELS = [1e-15, 1e-12, 1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 0.005, 0.02, 0.05, 0.1, 0.2, 0.35];
const LEVELS = [...TAIL_LEVELS, 0.5, ...TAIL_LEVELS.map((level) => 1 - level).reverse()];

/** Points between which a law's cdf is smooth and changes little. */
function landmarks(law: Law): Float64Array {
  return Float64Array.of(...LEVELS.map(law.quantile), ...(law.corners ?? [])).sort();
}

function integrate(demand: Law, share: Law, onHand: number): Expectations {
  const demandMarks = landmarks(demand);
  const yieldMarks = landmarks(share);

  const overPanels = (f: (t: number) => number, marks: number[], from: number, to: number): number => {
    const ends = Float64Array.of(from, to, ...marks.filter((mark) => mark > from && mark < to)).sort();
    let sum = 0;
    for (let n = 1; n < ends.length; n++)
      if (ends[n] > ends[n - 1]) sum += integratePanel(f, ends[n - 1], ends[n]);
    return sum;
  };

  /** Integrates over the range of the good units G, and gives that range. */
  const overGood = (
    made: number,
    f: (t: number, y: number) => number,
  ): [sum: number, least: number, most: number] => {
    const goodMarks = Array.from(yieldMarks, (y) => onHand + y * made);
    const [least, most] = [goodMarks[0], goodMarks[goodMarks.length - 1]];
    const sum = overPanels((t) => f(t, (t - onHand) / made), [...goodMarks, ...demandMarks], least, most);
    return [sum, least, most];
  };

  return {
    // E[(G − D)⁺] = ∫ P(D ≤ t)·P(G > t) dt, and below the least G the second factor is 1.
    surplus(made: number): number {
      const [sum, least] = overGood(made, (t, y) => demand.cdf(t) * share.above(y));
      return demand.shortfall(least) + sum;
    },
    // Likewise E[(D − G)⁺] = ∫ P(D > t)·P(G ≤ t) dt.
    shortage(made: number): number {
      const [sum, , most] = overGood(made, (t, y) => demand.above(t) * share.cdf(y));
      return demand.excess(most) + sum;
    },
    // Integrating over the yield's quantile level takes in the mass that clipping puts at 0 and 1.
    chanceOfMeetingDemand(made: number): number {
      const turns = [...Array.from(demandMarks, (d) => (d - onHand) / made), ...yieldMarks, 1 - 1e-15];
      const met = (level: number): number => demand.cdf(onHand + share.quantile(level) * made);
      return overPanels(met, turns.map(share.cdf), 0, 1);
    },
  };
}
