import type { MipSolver } from "@skive/solver-adapters";
import { loadSolver } from "@skive/solver-adapters/highs";
import { type Case, casesIn, generatedCases, matching } from "../max-output/cases.js";
import {
  type Benchmark,
  type BenchmarkOptions,
  evenSample,
  geometricMean,
  type Target,
  table,
  timed,
} from "../measure.js";
import { solveArcFlow } from "./arc-flow.js";
import { checkedSolve, type Solved } from "./checked-solve.js";
import { firstFitBars } from "./first-fit.js";

const TIME_LIMIT = 15;
/** A rival that is stopped counts at the time it took, so the ratio is understated. */
const ARC_FLOW_SECONDS = 5;
/** The rival is slow, so it runs on only this many of each family, evenly spaced. `--only` races all that match. */
const RACES_PER_FAMILY = 2;
const LEAST_SPEED_UP = 20;
const LEAST_PROVEN = 0.95;

type Outcome = Solved & { instance: Case };

interface Race {
  ratio: number;
  wasStopped: boolean;
}

export const benchmark: Benchmark = {
  summary: "branch and price for cutting stock, beside the arc-flow model and first-fit decreasing",
  async run({ folder, only }: BenchmarkOptions): Promise<Target[]> {
    const solver = await loadSolver();
    const cases = matching(folder ? casesIn(folder) : generatedCases(), only);
    const row = table(
      "family",
      "proven",
      "total seconds",
      "worst seconds",
      "record's total",
      "first fit: extra bars",
      "times faster than arc flow",
      "arc flow stopped",
    );
    const all: { outcomes: Outcome[]; races: Race[] } = { outcomes: [], races: [] };
    for (const family of new Set(cases.map((instance) => instance.family))) {
      const outcomes: Outcome[] = [];
      for (const instance of cases.filter((instance) => instance.family === family))
        outcomes.push({ instance, ...(await checkedSolve(instance, { solver, timeLimit: TIME_LIMIT })) });
      const races: Race[] = [];
      for (const outcome of only ? outcomes : evenSample(outcomes, RACES_PER_FAMILY))
        races.push(await race(outcome, solver));
      const total = (of: (outcome: Outcome) => number): number =>
        outcomes.reduce((sum, one) => sum + of(one), 0);
      const record = total(({ instance }) => instance.recordSeconds ?? Number.NaN);
      row(
        family,
        `${total(({ isProven }) => Number(isProven))} of ${outcomes.length}`,
        total(({ seconds }) => seconds).toFixed(2),
        Math.max(...outcomes.map(({ seconds }) => seconds)).toFixed(2),
        Number.isNaN(record) ? "" : record.toFixed(2),
        total(({ instance, bars }) => firstFitBars(instance) - bars),
        speedUpOf(races).toFixed(0),
        stoppedOf(races),
      );
      all.outcomes.push(...outcomes);
      all.races.push(...races);
    }
    for (const { instance, bars, bound, isProven } of all.outcomes) {
      if (!isProven) console.log(`\n${instance.name} is unproven: ${bars} bars, with a bound of ${bound}.`);
    }
    return targetsOf(all.outcomes, all.races);
  },
};

function targetsOf(outcomes: Outcome[], races: Race[]): Target[] {
  const proven = outcomes.filter(({ isProven }) => isProven).length;
  const excess = Math.max(...outcomes.map(({ instance, bars, bound }) => bars - (instance.optimum ?? bound)));
  return [
    {
      claim: `at least ${100 * LEAST_PROVEN}% are proven in ${TIME_LIMIT} s`,
      measured: `${proven} of ${outcomes.length}`,
      met: proven >= LEAST_PROVEN * outcomes.length,
    },
    { claim: "none is more than one bar over", measured: `at most ${excess}`, met: excess <= 1 },
    {
      claim: `at least ${LEAST_SPEED_UP} times faster than arc flow, by geometric mean`,
      measured: `${races.some(({ wasStopped }) => wasStopped) ? "at least " : ""}${speedUpOf(races).toFixed(0)} times, with arc flow stopped after ${ARC_FLOW_SECONDS} s on ${stoppedOf(races)}`,
      met: speedUpOf(races) >= LEAST_SPEED_UP,
    },
  ];
}

async function race(ours: Outcome, solver: MipSolver): Promise<Race> {
  const { value, seconds } = await timed(() => solveArcFlow(ours.instance, solver, ARC_FLOW_SECONDS));
  const [bars, bound] = [value.objective ?? Infinity, value.bound ?? 0];
  if (bars < ours.bound - 1e-6 || ours.bars < bound - 1e-6)
    throw new Error(
      `${ours.instance.name}: arc flow has ${bound} to ${bars}, and we have ${ours.bound} to ${ours.bars}.`,
    );
  return { ratio: seconds / ours.seconds, wasStopped: value.status !== "optimal" };
}

function speedUpOf(races: Race[]): number {
  return geometricMean(races.map(({ ratio }) => ratio));
}

function stoppedOf(races: Race[]): string {
  return `${races.filter(({ wasStopped }) => wasStopped).length} of ${races.length}`;
}
