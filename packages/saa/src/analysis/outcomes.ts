import {
  type Atoms,
  compile,
  createSecondStage,
  demandLaw,
  LIMITS,
  type Problem,
  productOutlooks,
  type Sample,
  type Scenario,
  yieldLaw,
} from "@skive/core";

/** One way that things can turn out, for each product in the problem's order. */
export interface Outcome {
  demands: number[];
  yields: number[];
}

export interface WeightedOutcome extends Outcome {
  chance: number;
}

export function outcomesOf({ weights, demands, yields }: Sample): WeightedOutcome[] {
  return Array.from(weights, (chance, s) => ({
    chance,
    demands: demands.map((column) => column[s]),
    yields: yields.map((column) => column[s]),
  }));
}

/** Every outcome with its chance. Undefined when some law is continuous, or there are more than `most`. */
export function allOutcomes(problem: Problem, most: number): WeightedOutcome[] | undefined {
  const rows = rowsOf(problem);
  if (rows.length > most) return undefined;
  // NaN marks what is still to be drawn.
  let outcomes: WeightedOutcome[] = rows.map((row) => ({
    chance: row.chance,
    demands: problem.products.map(({ id }) => row.demand?.[id] ?? NaN),
    yields: problem.products.map(() => row.yield ?? NaN),
  }));
  for (const { field, of, atoms } of draws(problem)) {
    const open = outcomes.filter((outcome) => Number.isNaN(outcome[field][of[0]])).length;
    if (open === 0) continue;
    if (!atoms || outcomes.length + open * (atoms.values.length - 1) > most) return undefined;
    outcomes = outcomes.flatMap((outcome) =>
      Number.isNaN(outcome[field][of[0]])
        ? Array.from(atoms.values, (value, n) => ({
            ...outcome,
            chance: outcome.chance * atoms.weights[n],
            [field]: outcome[field].map((old, k) => (of.includes(k) ? value : old)),
          }))
        : outcome,
    );
  }
  return outcomes;
}

/** The scenarios that can happen. A problem with none has one row, which states nothing. */
function rowsOf({ scenarios }: Problem): (Partial<Scenario> & { chance: number })[] {
  if (!scenarios) return [{ chance: 1 }];
  const total = scenarios.reduce((sum, row) => sum + (row.weight ?? 1), 0);
  return scenarios
    .map((row) => ({ ...row, chance: (row.weight ?? 1) / total }))
    .filter((row) => row.chance > 0);
}

/** The problem's independent random variables, each with the products that it is of. */
function* draws(problem: Problem): Generator<{ field: keyof Outcome; of: number[]; atoms?: Atoms }> {
  const sharing: number[] = [];
  for (const [k, { demand, yield: own }] of problem.products.entries()) {
    yield { field: "demands", of: [k], atoms: demandLaw(demand ?? 0).atoms };
    if (own === undefined) sharing.push(k);
    else yield { field: "yields", of: [k], atoms: yieldLaw(own).atoms };
  }
  yield { field: "yields", of: sharing, atoms: yieldLaw(problem.yield ?? 1).atoms };
}

export function meanOutcome(problem: Problem): Outcome {
  const rows = rowsOf(problem);
  return {
    demands: productOutlooks(problem).map((outlook) => Math.max(0, outlook.expectedDemand)),
    yields: problem.products.map((product) => {
      const { mean } = yieldLaw(product.yield ?? problem.yield ?? 1);
      return Math.min(
        1,
        rows.reduce((sum, row) => sum + row.chance * (row.yield ?? mean), 0),
      );
    }),
  };
}

/**
 * Gives the problem of a planner who is sure of an outcome. A service level means there that demand must be met
 * wherever the level's own least quantity would meet it. So the level is kept, and the real plan stays allowed.
 */
export function certainProblems(problem: Problem): (outcome: Outcome) => Problem {
  const { curves } = createSecondStage(problem, compile(problem), { outlooks: productOutlooks(problem) });
  const { scenarios: _scenarios, yield: _yield, ...plant } = problem;
  return ({ demands, yields }) => ({
    ...plant,
    products: problem.products.map((product, k) => {
      const covered = (product.onHand ?? 0) + yields[k] * curves[k].least >= demands[k] - 1e-9;
      return {
        ...product,
        demand: Math.min(demands[k], LIMITS.count),
        yield: yields[k],
        shortageCost: product.shortageCost ?? 0,
        serviceLevel: covered ? product.serviceLevel : undefined,
      };
    }),
  });
}
