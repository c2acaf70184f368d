import { type Lot, type Random, type SecondStage, unitsMade } from "@skive/core";
import {
  buildFirstStage,
  type CompactProgram,
  isWithin,
  type Pool,
  type PoolSolution,
  planCost,
  poolSolution,
  solvePool,
  withCompactProgram,
} from "@skive/search/internal";
import type { MipSolver } from "@skive/solver-adapters";
import { Dive, type PricedPlan } from "./dive.js";
import { cutBackTo, withSomeFreed } from "./partial-plans.js";

export interface PlanningRequest extends Pool {
  /** A valid plan from the pool. */
  start: readonly Lot[] | undefined;
  /** Also dive from nothing, which escapes a poor start, and try the MIP on a larger pool. */
  thorough?: boolean;
  /** Stop at this relative gap. */
  gap: number;
  /** How many times to free a few runs and dive again, for each second stage, on a pool of the usual size. */
  retries: number;
  deadline: number;
}

/** Up to this many columns, the MIP itself is quick on any solver. */
const SMALL_POOL = 16;
/** Up to this many, a thorough solve tries the MIP when dives leave a wide gap and nodes can be limited. */
const MEDIUM_POOL = 250;
const WIDE_GAP = 0.03;
const MIP_NODES = 300;
/** In columns. A larger pool gets fewer retries, since each costs more. */
const USUAL_POOL = 400;
/** The share of the retries that a solver gets when it starts every LP from cold. */
const COLD_SOLVER_SHARE = 0.25;

/** A plan and a bound for each second stage in turn. One LP serves them all, and each plan starts the next. */
export function planFromPool(
  request: PlanningRequest,
  stages: readonly SecondStage[],
  solver: MipSolver,
  random: Random,
): PoolSolution[] {
  const { instance, patterns, deadline, gap } = request;
  let { start } = request;
  const ranges = unitsMade(instance, start ?? []).map((made, k) => ({
    least: stages[0].curves[k].least,
    most: Math.max(made, ...stages.map((stage) => stage.curves[k].most)),
  }));
  const first = buildFirstStage(request, ranges, true);
  const columns = first.model.columns.length - ranges.length;
  const share = Math.min(1, USUAL_POOL / columns) * (solver.capabilities.keepsBasis ? 1 : COLD_SOLVER_SHARE);
  const retries = Math.floor(request.retries * share);
  const mayTryMip = request.thorough === true && solver.capabilities.nodeLimit && columns <= MEDIUM_POOL;
  const needsMip = ({ cost, bound }: PoolSolution): boolean =>
    !isWithin(gap, cost, bound) && (columns <= SMALL_POOL || (mayTryMip && !isWithin(WIDE_GAP, cost, bound)));

  return withCompactProgram(solver, first, (program) => {
    // The relaxations go first, since each then starts from a basis that is nearly optimal for it.
    const lps = stages.map((stage) => solveLp(program, stage, start, deadline));
    const dive = new Dive(program, deadline);
    const solutions: PoolSolution[] = [];
    for (const lp of lps) {
      if (!lp) break;
      const { secondStage, aim } = lp;
      if (stages.length > 1) program.use(secondStage, [aim]);
      const best = diveAndRetry(dive, lp, { ...request, start, retries }, random);
      let solution = poolSolution(best?.lots, best?.cost ?? Infinity, lp.bound);
      if (needsMip(solution)) {
        const limits = { gap, deadline, nodeLimit: MIP_NODES, effort: "light" } as const;
        const exact = solvePool({ instance, patterns, secondStage, solver, start: solution.lots, ...limits });
        solution = poolSolution(exact.lots, exact.cost, Math.max(exact.bound, solution.bound));
      }
      solutions.push(solution);
      start = solution.lots;
    }
    return solutions;
  });
}

interface SolvedLp {
  secondStage: SecondStage;
  bound: number;
  /** What the LP makes of each product. */
  aim: number[];
}

/** Undefined when the pool cannot meet the service levels, or time is up. */
function solveLp(
  program: CompactProgram,
  secondStage: SecondStage,
  start: readonly Lot[] | undefined,
  deadline: number,
): SolvedLp | undefined {
  if (Date.now() >= deadline) return undefined;
  program.use(secondStage, start && [unitsMade(program.first.instance, start)]);
  const { values, objective } = program.solveRelaxation(deadline);
  return values && objective !== null
    ? { secondStage, bound: objective, aim: program.madeIn(values) }
    : undefined;
}

function diveAndRetry(
  dive: Dive,
  { secondStage, bound, aim }: SolvedLp,
  { instance, start, thorough, gap, retries, deadline }: PlanningRequest,
  random: Random,
): PricedPlan | undefined {
  let best = start && { lots: start, cost: planCost({ instance, secondStage }, start) };
  const diveFrom = (kept: readonly Lot[], noise?: Random): void => {
    const cost = best?.cost ?? Infinity;
    if (best && (isWithin(gap, cost, bound) || Date.now() >= deadline)) return;
    best = dive.from(cutBackTo(aim, kept), secondStage, aim, cost, noise) ?? best;
  };
  if (thorough || !start) diveFrom([]);
  if (start) diveFrom(start);
  for (let n = 0; n < retries && best; n++) diveFrom(withSomeFreed(best.lots, random), random);
  return best;
}
