import type { Atoms, Law } from "../distributions/law.js";
import { integratePanel } from "../distributions/quadrature.js";
import { type Outlook, roundingSlack } from "./outlook.js";

type Expectations = Pick<Outlook, "surplus" | "chanceOfMeetingDemand">;

/** The outlook when demand and yield are independent: a sum where either is discrete, else an integral. */
export function independentOutlook(demand: Law, share: Law, onHand: number): Outlook {
  const entries = (law: Law): number => law.atoms?.values.length ?? Infinity;
  const making =
    share.atoms && entries(share) <= entries(demand)
      ? sumOverYields(demand, share.atoms, onHand)
      : demand.atoms
        ? sumOverDemands(demand.atoms, share, onHand)
        : integrate(demand, share, onHand);

  // Callers ask for surplus and shortage in turn, and one gives the other.
  let last = { made: 0, surplus: demand.shortfall(onHand) };
  const surplus = (made: number): number => {
    if (made !== last.made)
      last = { made, surplus: made === 0 ? demand.shortfall(onHand) : making.surplus(made) };
    return Math.max(0, last.surplus);
  };
  return {
    expectedDemand: demand.mean,
    surplus,
    shortage(made: number): number {
      const good = onHand + share.mean * made;
      const shortage = surplus(made) + demand.mean - good;
      return shortage < 1e-13 * good ? 0 : shortage;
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
    chanceOfMeetingDemand: (made) =>
      expectation(yields, (y) => demand.cdf(onHand + y * made + roundingSlack(onHand + made))),
  };
}

function sumOverDemands(demands: Atoms, share: Law, onHand: number): Expectations {
  return {
    surplus: (made) =>
      expectation(demands, (d) => {
        const needed = (d - onHand) / made;
        return needed >= 1 ? 0 : made * (share.shortfall(needed) + share.mean - needed);
      }),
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

  return {
    // E[(G − D)⁺] = ∫ P(D ≤ t)·P(G > t) dt, and below the least G the second factor is 1.
    surplus(made: number): number {
      const goodMarks = Array.from(yieldMarks, (y) => onHand + y * made);
      const [least, most] = [goodMarks[0], goodMarks[goodMarks.length - 1]];
      const both = (t: number): number => demand.cdf(t) * (1 - share.cdf((t - onHand) / made));
      return demand.shortfall(least) + overPanels(both, [...goodMarks, ...demandMarks], least, most);
    },
    // Integrating over the yield's quantile level takes in the mass that clipping puts at 0 and 1.
    chanceOfMeetingDemand(made: number): number {
      const turns = [...Array.from(demandMarks, (d) => (d - onHand) / made), ...yieldMarks, 1 - 1e-15];
      const met = (level: number): number => demand.cdf(onHand + share.quantile(level) * made);
      return overPanels(met, turns.map(share.cdf), 0, 1);
    },
  };
}
