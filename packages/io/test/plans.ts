import { evaluatePlan, goalOf, type Problem, type Result, type Run } from "@skive/core";

export function run(product: string, repeat: number, pieces: Record<string, number>): Run {
  return { product, repeat, pieces: Object.entries(pieces).map(([item, count]) => ({ item, count })) };
}

/** A plan as a search would return it, proven optimal unless `claims` says otherwise. */
export function resultFor(problem: Problem, runs: Run[], claims: Partial<Result> = {}): Result {
  const { faults, objective, ...figures } = evaluatePlan(problem, runs, claims.cuts);
  if (faults.length > 0) throw new Error(faults.join(" "));
  return {
    version: 1,
    goal: goalOf(problem),
    status: "optimal",
    stoppedBy: "proof",
    objective,
    bound: objective,
    gap: 0,
    runs,
    ...figures,
    causes: [],
    method: "column-generation",
    solver: "highs",
    seed: 1,
    seconds: 0.25,
    ...claims,
  };
}

export const MILL: Problem = {
  version: 1,
  name: "Week 12",
  unit: "mm",
  currency: "EUR",
  items: [
    { id: "Oak", width: 700, available: 30, cost: 20 },
    { id: "R520", width: 520, available: 12, cost: 15 },
    { id: "Ash", width: 290, cost: 8 },
  ],
  products: [
    { id: "Narrow", width: 1200, demand: { type: "uniform", min: 0, max: 16 }, shortageCost: 100 },
    { id: "Wide", width: 1220, demand: 6, shortageCost: 200 },
  ],
  costs: { production: 5, setup: 25 },
};

export const MILL_RUNS = [
  run("Narrow", 6, { Oak: 1, R520: 1 }),
  run("Wide", 6, { Oak: 1, R520: 1 }),
  run("Narrow", 2, { Oak: 1, Ash: 2 }),
];
