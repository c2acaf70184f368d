import type { MipSolver } from "@skive/solver-adapters";
import { loadSolver } from "@skive/solver-adapters/highs";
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
import { bestFitUnits } from "./best-fit.js";
import { type Case, casesIn, generatedCases, matching } from "./cases.js";
import { checkedSolve, type Solved } from "./checked-solve.js";

/** Column generation and arc flow each run on one thread, until they prove their plan or reach this limit. */
const TIME_LIMIT = 10;
const TWO_PHASE_SECONDS = 4;
const LEAST_SPEED_UP = 20;
const SAMPLE_PER_FAMILY = 4;

export const benchmark: Benchmark = {
  summary: "column generation beside the arc-flow model, a best-fit greedy and the two-phase method",
  async run(options: BenchmarkOptions): Promise<Target[]> {
    const solver = await loadSolver();
    const { source, cases, isSample } = chooseCases(options);
    console.log(`\nOn ${source}, one thread each, until a proof or ${TIME_LIMIT} s.`);
    await warmUp(solver);
    const row = table(
      "instance",
      "units",
      "seconds",
      "arc flow: units",
      "seconds",
      "ratio",
      "best fit: units lost",
      "two-phase: units lost",
      "seconds",
    );
    const pairs: Pair[] = [];
    const tooLarge: string[] = [];
    const pastArcFlow = new Set<string>();
    const total = { units: 0, bestFit: 0, twoPhase: 0 };
    for (const instance of cases) {
      if (pastArcFlow.has(instance.family)) continue;
      const arcFlow = await timedArcFlow(instance, solver);
      if (isSample && !arcFlow?.isProven) pastArcFlow.add(instance.family);
      if (!arcFlow) {
        tooLarge.push(instance.name);
        continue;
      }
      const ours = await checkedSolve(instance, { solver, timeLimit: TIME_LIMIT });
      const bestFit = bestFitUnits(instance);
      const twoPhase = await checkedSolve(instance, {
        solver,
        method: "two-phase",
        timeLimit: TWO_PHASE_SECONDS,
      });
      if (
        Math.max(bestFit, twoPhase.units, arcFlow.units) > ours.bound ||
        ours.units > Math.min(twoPhase.bound, arcFlow.bound + 1e-6)
      )
        throw new Error(`${instance.name}: one method's plan passes another's bound.`);
      pairs.push({ ours, arcFlow });
      total.units += ours.units;
      total.bestFit += ours.units - bestFit;
      total.twoPhase += ours.units - twoPhase.units;
      row(
        instance.name,
        ...cells(ours),
        ...cells(arcFlow),
        arcFlow.isProven && ours.isProven ? (arcFlow.seconds / ours.seconds).toFixed(0) : "",
        ours.units - bestFit,
        ours.units - twoPhase.units,
        twoPhase.seconds.toFixed(2),
      );
    }
    console.log(
      `\nOf ${total.units} units, best fit loses ${total.bestFit} and the two-phase method ${total.twoPhase}.`,
    );
    if (tooLarge.length > 0) console.log(`Left out, as too large for arc flow: ${tooLarge.join(", ")}.`);
    noteStoppedRuns(pairs);
    return pairs.length === 0 ? [] : [proofs(pairs, source), speedUp(pairs, source)];
  },
};

interface Pair {
  ours: Solved;
  arcFlow: Solved;
}

function proofs(pairs: Pair[], source: string): Target {
  const provenBy = (side: keyof Pair): number => pairs.filter((pair) => pair[side].isProven).length;
  return {
    claim: `on ${source}, column generation proves all within ${TIME_LIMIT} s`,
    measured: `${provenBy("ours")} of ${pairs.length}, and arc flow ${provenBy("arcFlow")}`,
    met: provenBy("ours") === pairs.length,
  };
}

function noteStoppedRuns(pairs: Pair[]): void {
  if (pairs.some(({ ours }) => !ours.isProven) || pairs.every(({ arcFlow }) => arcFlow.isProven)) return;
  const least = geometricMean(
    pairs.map(({ ours, arcFlow }) => Math.min(arcFlow.seconds, TIME_LIMIT) / ours.seconds),
  );
  console.log(
    `With arc flow's stopped runs counted at the limit, the ratio on all ${pairs.length} is at least ${least.toFixed(0)}.`,
  );
}

/** A run that was stopped has no time to divide, so only instances that both sides prove are counted. */
function speedUp(pairs: Pair[], source: string): Target {
  const claim = `on ${source}, at least ${LEAST_SPEED_UP} times faster than arc flow, by geometric mean`;
  const finished = pairs.filter(({ ours, arcFlow }) => ours.isProven && arcFlow.isProven);
  if (finished.length === 0) return { claim, measured: "no instance was proven by both", met: false };
  const ratio = geometricMean(finished.map(({ ours, arcFlow }) => arcFlow.seconds / ours.seconds));
  return {
    claim,
    measured: `${ratio.toFixed(0)} times on the ${finished.length} that both prove`,
    met: ratio >= LEAST_SPEED_UP,
  };
}

/**
 * A folder's instances are never mixed with generated ones. The rivals are slow, so a whole folder is sampled: evenly
 * through each family, as far as the first instance that arc flow cannot prove. `--only` takes all that match.
 */
function chooseCases({ folder, only }: BenchmarkOptions): { source: string; cases: Case[]; isSample?: true } {
  if (!folder) return { source: "generated instances", cases: matching(generatedCases(), only) };
  const found = matching(casesIn(folder), only);
  if (only) return { source: "the folder's matching instances", cases: found };
  const cases = [...new Set(found.map(({ family }) => family))].flatMap((family) =>
    evenSample(
      found.filter((instance) => instance.family === family),
      SAMPLE_PER_FAMILY,
    ),
  );
  return { source: "a sample of the folder's instances", cases, isSample: true };
}

/** So that neither side's first instance pays for compiling its code. */
async function warmUp(solver: MipSolver): Promise<void> {
  const [small] = generatedCases();
  await timedArcFlow(small, solver);
  await checkedSolve(small, { solver });
}

async function timedArcFlow(instance: Case, solver: MipSolver): Promise<Solved | undefined> {
  const { value: solution, seconds } = await timed(() => solveArcFlow(instance, solver, TIME_LIMIT));
  if (!solution) return undefined;
  const units = Math.round(0 - (solution.objective ?? 0));
  const bound = -(solution.bound ?? -Infinity);
  return { units, bound, isProven: solution.status === "optimal", seconds };
}

function cells({ units, isProven, seconds }: Solved): string[] {
  return isProven
    ? [String(units), seconds.toFixed(3)]
    : [`${units}, unproven`, `stopped at ${seconds.toFixed(0)}`];
}
