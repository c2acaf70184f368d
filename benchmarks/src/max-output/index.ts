import type { MipSolver } from "@skive/solver-adapters";
import { loadSolver } from "@skive/solver-adapters/highs";
import {
  type Benchmark,
  type BenchmarkOptions,
  geometricMean,
  type Target,
  table,
  timed,
} from "../measure.js";
import { solveArcFlow } from "./arc-flow.js";
import { bestFitUnits } from "./best-fit.js";
import { type Case, casesIn, generatedCases, matching } from "./cases.js";
import { checkedSolve, type Solved } from "./checked-solve.js";

/** A rival that is stopped counts at the time it took, so the ratio is understated. */
const ARC_FLOW_SECONDS = 10;
const TWO_PHASE_SECONDS = 4;
const LEAST_SPEED_UP = 20;

export const benchmark: Benchmark = {
  summary: "column generation beside the arc-flow model, a best-fit greedy and the two-phase method",
  async run(options: BenchmarkOptions): Promise<Target[]> {
    const solver = await loadSolver();
    const cases = chooseCases(options);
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
    const ratios: number[] = [];
    const total = { proven: 0, units: 0, bestFit: 0, twoPhase: 0 };
    for (const instance of cases) {
      const ours = await checkedSolve(instance, { solver });
      const arcFlow = await checkedArcFlow(instance, solver, ours);
      const bestFit = bestFitUnits(instance);
      const twoPhase = await checkedSolve(instance, {
        solver,
        method: "two-phase",
        timeLimit: TWO_PHASE_SECONDS,
      });
      if (Math.max(bestFit, twoPhase.units) > ours.bound || ours.units > twoPhase.bound)
        throw new Error(`${instance.name}: one method's plan passes another's bound.`);
      if (arcFlow) ratios.push(arcFlow.seconds / ours.seconds);
      total.proven += Number(ours.isProven);
      total.units += ours.units;
      total.bestFit += ours.units - bestFit;
      total.twoPhase += ours.units - twoPhase.units;
      row(
        instance.name,
        describe(ours),
        ours.seconds.toFixed(3),
        ...(arcFlow
          ? [describe(arcFlow), arcFlow.seconds.toFixed(2), (arcFlow.seconds / ours.seconds).toFixed(0)]
          : ["too large", "", ""]),
        ours.units - bestFit,
        ours.units - twoPhase.units,
        twoPhase.seconds.toFixed(2),
      );
    }
    console.log(
      `\nOf ${total.units} units, best fit loses ${total.bestFit} and the two-phase method ${total.twoPhase}.`,
    );

    const proofs = {
      claim: "every instance is proven",
      measured: `${total.proven} of ${cases.length}`,
      met: total.proven === cases.length,
    };
    if (ratios.length === 0) return [proofs];
    const speedUp = geometricMean(ratios);
    return [
      proofs,
      {
        claim: `at least ${LEAST_SPEED_UP} times faster than arc flow, by geometric mean`,
        measured: `${speedUp.toFixed(0)} times`,
        met: speedUp >= LEAST_SPEED_UP,
      },
    ];
  },
};

/** The rivals are slow, so a whole folder is sampled: the middle instance of each family. `--only` takes all that match. */
function chooseCases({ folder, only }: BenchmarkOptions): Case[] {
  const found = folder ? casesIn(folder) : [];
  if (found.length === 0) return matching(generatedCases(), only);
  if (only) return matching(found, only);
  return [...new Set(found.map(({ family }) => family))].map((family) => {
    const members = found.filter((instance) => instance.family === family);
    return members[members.length >> 1];
  });
}

async function checkedArcFlow(instance: Case, solver: MipSolver, ours: Solved): Promise<Solved | undefined> {
  const { value: solution, seconds } = await timed(() => solveArcFlow(instance, solver, ARC_FLOW_SECONDS));
  if (!solution) return undefined;
  const units = Math.round(0 - (solution.objective ?? 0));
  const bound = -(solution.bound ?? -Infinity);
  if (units > ours.bound || ours.units > bound + 1e-6)
    throw new Error(
      `${instance.name}: arc flow has ${units} to ${bound}, and we have ${ours.units} to ${ours.bound}.`,
    );
  return { units, bound, isProven: solution.status === "optimal", seconds };
}

function describe({ units, isProven }: Solved): string {
  return isProven ? String(units) : `${units}, unproven`;
}
