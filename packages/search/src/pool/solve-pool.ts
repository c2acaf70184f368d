import {
  firstStageCost,
  type Lot,
  leastPassing,
  type SecondStage,
  secondStageCost,
  unitsMade,
} from "@skive/core";
import { sumOf } from "@skive/core/internal";
import type { MipOptions, MipSolver } from "@skive/solver-adapters";
import { isWithin } from "../incumbent/gap.js";
import { secondsUntil } from "../stopping/clock.js";
import { withCompactProgram } from "./compact-program.js";
import { costScale, scaleCosts } from "./cost-scale.js";
import { buildFirstStage, type Pool, type Range } from "./first-stage.js";
import { lotsOf } from "./plan-values.js";

export interface PoolLimits extends Pick<MipOptions, "gap" | "nodeLimit" | "effort"> {
  /** As a `Date.now()` value. */
  deadline?: number;
}

export interface PoolProblem extends Pool, PoolLimits {
  secondStage: SecondStage;
  solver: MipSolver;
  /** A valid plan to better. Its patterns join the pool. */
  start?: readonly Lot[];
}

export interface PoolSolution {
  /** "optimal" and "infeasible" are proven, for this pool. */
  status: "optimal" | "feasible" | "infeasible" | "unknown";
  lots: readonly Lot[] | undefined;
  /** The plan's exact cost under the second stage. Infinity with no plan. */
  cost: number;
  /** No plan from this pool costs less. It may be infinite either way. */
  bound: number;
}

/** Tighter than a result's own test of optimality, so that what is proven here passes there. */
const PROVEN = 2e-7;
/** A search that stops at its node limit is not worth repeating often for a better-fitting model. */
const MOST_UNFINISHED_SOLVES = 2;
/** Ten times the usual tolerance on a reduced cost. */
const GENTLEST_SLOPE = 1e-6;
/** Past this a double is coarser than a solver's tolerances, and its search can cut off the optimum. */
const MOST_UNITS_TO_PROVE = 1e9;
const UNITS_PER_NEIGHBOUR_STEP = 200;

/** The best plan from a pool of patterns, by the compact form. With no limits it proves the optimum. */
export function solvePool(problem: PoolProblem): PoolSolution {
  const scale = costScale(planCost(problem, problem.start ?? []));
  const solution = solveScaled({ ...problem, ...scaleCosts(problem, scale) });
  return { ...solution, cost: solution.cost / scale, bound: solution.bound / scale };
}

function solveScaled(problem: PoolProblem): PoolSolution {
  const { instance, secondStage, solver, start, deadline = Infinity, gap = 0, nodeLimit, effort } = problem;
  const pool = { ...problem, patterns: [...problem.patterns, ...(start ?? []).map((lot) => lot.pattern)] };
  let lots = start;
  let cost = start ? planCost(problem, start) : Infinity;
  const ranges = rangesFor(problem, cost);
  if (ranges.some((range) => range.least === Infinity)) return poolSolution(undefined, Infinity, Infinity);
  const unseen = unseenSaving(secondStage, ranges);

  // The relaxation finds, at little cost, where the second stage has to be exact.
  const near = start ? [unitsMade(instance, start)] : [];
  let bound = withCompactProgram(solver, buildFirstStage(pool, ranges, true), (program) => {
    program.use(secondStage, near);
    const { status, objective, values } = program.solveRelaxation(deadline);
    if (values) near.push(...around(program.madeIn(values), secondStage));
    if (status === "infeasible" && !start) return Infinity;
    return status === "optimal" ? (objective ?? -Infinity) : -Infinity;
  });
  const isSettled = (): boolean =>
    bound === Infinity || isWithin(Math.max(gap, PROVEN), cost, bound) || Date.now() >= deadline;
  if (isSettled()) return poolSolution(lots, cost, bound - unseen);

  withCompactProgram(solver, buildFirstStage(pool, ranges), (program) => {
    program.use(secondStage, near);
    const isTrusted = program.first.ranges.every(({ most }) => most <= MOST_UNITS_TO_PROVE);
    for (let unfinished = 0; unfinished < MOST_UNFINISHED_SOLVES && !isSettled(); ) {
      const timeLimit = secondsUntil(deadline);
      const from = lots && program.valuesOf(lots);
      const solution = program.loaded.solve({ timeLimit, gap, nodeLimit, effort, start: from });
      if (isTrusted && solution.status === "infeasible" && !lots) bound = Infinity;
      const found = solution.values && lotsOf(program.first, solution.values);
      if (isTrusted && solution.status !== "infeasible") bound = Math.max(bound, solution.bound ?? -Infinity);
      if (!found) return;
      const foundCost = planCost(problem, found);
      if (foundCost < cost) [lots, cost] = [found, foundCost];
      const made = unitsMade(instance, found);
      if (!program.refine(made)) return;
      for (const point of around(made, secondStage)) program.refine(point);
      if (solution.stoppedBy !== "proof" && solution.stoppedBy !== "gap") unfinished++;
    }
  });
  return poolSolution(lots, cost, bound - unseen);
}

export function planCost(
  { instance, secondStage }: Pick<PoolProblem, "instance" | "secondStage">,
  lots: readonly Lot[],
): number {
  return firstStageCost(instance, lots) + secondStageCost(secondStage, unitsMade(instance, lots));
}

export function poolSolution(lots: readonly Lot[] | undefined, cost: number, bound: number): PoolSolution {
  if (!lots) return { status: bound === Infinity ? "infeasible" : "unknown", lots, cost, bound };
  const status = isWithin(PROVEN, cost, bound) ? "optimal" : "feasible";
  return { status, lots, cost, bound: Math.min(bound, cost) };
}

/**
 * Wide enough to hold the starting plan. They leave out quantities whose own cost is above that whole plan's,
 * and with them the steepest slopes, beside which a solver loses sight of the others.
 */
function rangesFor(problem: PoolProblem, startCost: number): Range[] {
  const { instance, secondStage, start = [] } = problem;
  const made = unitsMade(instance, start);
  return secondStage.curves.map(({ cost, least, most }, k) => {
    const canBeCut = instance.goal === "least-cost" && startCost < Infinity && made[k] >= least;
    return {
      least: canBeCut ? leastPassing(least, made[k], (units) => cost(units) <= startCost) : least,
      most: Math.max(most, made[k]),
    };
  });
}

/** What the curves fall by at slopes too gentle for a solver to see, which over millions of units can count. */
function unseenSaving({ curves }: SecondStage, ranges: readonly Range[]): number {
  return sumOf(curves, ({ cost }, k) => {
    const { least, most } = ranges[k];
    const flatFrom = leastPassing(least, most, (units) => cost(units) - cost(units + 1) < GENTLEST_SLOPE);
    return Math.max(0, cost(flatFrom) - cost(most));
  });
}

/** The point, and for a coupling its neighbours too, since a cut is exact only where it touches. */
function around(made: number[], { coupling }: SecondStage): number[][] {
  const shifted = (step: number): number[][] =>
    made.map((units, k) =>
      made.with(k, Math.max(0, units + step * Math.ceil(1e-9 + units / UNITS_PER_NEIGHBOUR_STEP))),
    );
  return coupling ? [made, ...[-3, -1, 1, 3].flatMap(shifted)] : [made];
}
