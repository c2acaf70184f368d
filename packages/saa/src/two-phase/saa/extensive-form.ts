import type { Problem, RiskAversion, Sample } from "@skive/core";
import {
  addColumn,
  addRow,
  buildFirstStage,
  type FirstStage,
  lotsOf,
  type Pool,
  type PoolProblem,
  type PoolSolution,
  planCost,
  poolSolution,
  type Range,
  secondsUntil,
  type Term,
  withLoaded,
} from "@skive/search/internal";

export interface Scenarios {
  problem: Problem;
  sample: Sample;
  /** The CVaR is taken over the same sample. */
  risk?: Pick<RiskAversion, "level" | "weight">;
}

/** The paper's own model: Y_s·X_k − over_ks + under_ks = D_ks − onHand_k for each product and scenario. */
export function extensiveModel(pool: Pool, ranges: readonly Range[], scenarios: Scenarios): FirstStage {
  const { problem, sample, risk } = scenarios;
  const first = buildFirstStage(pool, ranges);
  const { model, made } = first;
  const amount = (name: string, cost: number): number =>
    addColumn(model, { name, cost, lower: 0, upper: Infinity });
  // Rockafellar and Uryasev: CVaR = min over t of t + E[(cost − t)⁺] / (1 − level).
  const tail = risk && { ...risk, threshold: amount("value_at_risk", risk.weight) };

  for (const [s, chance] of sample.weights.entries()) {
    const share = chance * (1 - (risk?.weight ?? 0));
    const outcome = problem.products.flatMap(
      ({ onHand = 0, surplusCost = 0, shortageCost = 0 }, k): Term[] => {
        const label = `${k + 1}_${s + 1}`;
        const over = amount(`over_${label}`, share * surplusCost);
        const under = amount(`under_${label}`, share * shortageCost);
        const need = sample.demands[k][s] - onHand;
        addRow(model, `balance_${label}`, need, need, [
          [made[k], sample.yields[k][s]],
          [over, -1],
          [under, 1],
        ]);
        return [
          [over, surplusCost],
          [under, shortageCost],
        ];
      },
    );
    if (!tail) continue;
    const excess = amount(`excess_${s + 1}`, (chance * tail.weight) / (1 - tail.level));
    addRow(model, `tail_${s + 1}`, -Infinity, 0, [...outcome, [tail.threshold, -1], [excess, -1]]);
  }
  return first;
}

/** As `solvePool`, from cold and by the extensive form. `secondStage` must be that of the same scenarios. */
export function solveExtensive(problem: Omit<PoolProblem, "start">, scenarios: Scenarios): PoolSolution {
  const { solver, secondStage, deadline = Infinity, gap, nodeLimit, effort } = problem;
  const first = extensiveModel(problem, secondStage.curves, scenarios);
  const { status, values, bound } = withLoaded(solver, first.model, (loaded) =>
    loaded.solve({ timeLimit: secondsUntil(deadline), gap, nodeLimit, effort }),
  );
  const lots = values ? lotsOf(first, values) : undefined;
  const cost = lots ? planCost(problem, lots) : Infinity;
  return poolSolution(lots, cost, status === "infeasible" ? Infinity : (bound ?? -Infinity));
}
