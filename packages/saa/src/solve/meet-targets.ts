import {
  firstStageCost,
  InputError,
  LIMITS,
  type Problem,
  type ProprietyCheck,
  parseProblem,
  type Run,
  type StopReason,
  toRuns,
} from "@skive/core";
import { refuseCutting } from "@skive/core/internal";
import { JoiningSearch } from "@skive/search/internal";
import { STOP_REASONS } from "../two-phase/outer-loop.js";
import { makeProper } from "../two-phase/pool/inner-loop.js";
import { PatternPool } from "../two-phase/pool/pattern-pool.js";
import { parseSettings, type SolveOptions } from "./settings.js";

export interface TargetOptions
  extends Omit<SolveOptions, "method" | "gap" | "thorough" | "risk" | "onProgress"> {
  /** Units of each product, in the problem's order. */
  targets: number[];
}

export interface TargetResult {
  /** Material, production, joints and set-ups. */
  cost: number;
  /** Units of each target that were not made. */
  lack: number[];
  runs: Run[];
  poolSize: number;
  /** Candidate patterns that the generator tried. */
  evaluations: number;
  checks: ProprietyCheck[];
  stoppedBy: StopReason;
  seconds: number;
}

/** The paper's deterministic experiment: grows a pool until it makes fixed quantities. Demand and yield play no part. */
export async function meetTargets(problem: Problem, options: TargetOptions): Promise<TargetResult> {
  const { targets, seed, timeLimit, twoPhase } = options;
  parseSettings({ seed, timeLimit, twoPhase });
  const valid = parseProblem(problem);
  refuseCutting(valid, "the two-phase method");
  checkTargets(targets, valid.products.length);
  const products = valid.products.map((product) => ({ ...product, serviceLevel: 0 }));
  const search = new JoiningSearch({ ...valid, products }, options);
  const { instance } = search;

  const pool = new PatternPool(search, options);
  await pool.fill();
  const { outcome, checks, best } = await makeProper(search, pool, targets);
  return {
    cost: firstStageCost(instance, best.lots),
    lack: best.lack,
    runs: toRuns(valid, instance, best.lots),
    poolSize: pool.size,
    evaluations: pool.evaluations,
    checks,
    stoppedBy: search.cutShortBy ?? STOP_REASONS[outcome],
    seconds: search.seconds,
  };
}

function checkTargets(targets: number[], products: number): void {
  const isCount = (units: number): boolean => Number.isInteger(units) && units >= 0 && units <= LIMITS.count;
  if (Array.isArray(targets) && targets.length === products && targets.every(isCount)) return;
  const remedy = `Give a whole number of units for each of the ${products} products.`;
  throw new InputError([{ path: ["targets"], message: `is ${JSON.stringify(targets)}`, remedy }]);
}
