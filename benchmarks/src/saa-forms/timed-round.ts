import { evaluatePlan, type Pattern, type Problem, type SaaRound } from "@skive/core";
import { dragonfly, type PatternGenerator, randomKeyGenerator } from "@skive/metaheuristics";
import { DEFAULT_TWO_PHASE_SETTINGS, type SolveOptions, solve } from "@skive/saa";

/** In seconds. A round that it cuts short has fewer samples solved. */
const TIME_LIMIT = 120;
/** A solver call that the limit cuts short returns within this many seconds of it. */
const LAST_SECONDS = 2;

export interface TimedRound extends SaaRound {
  /** The mean over the samples of their plans' costs. */
  sampleCost: number;
  /** How far that may be above the samples' optima, as a fraction. */
  provenGap: number;
  /** The time limit ended the round, so its seconds are not those of a finished one. */
  hitLimit: boolean;
}

/** Runs the method once, and returns a generator that hands over that run's whole pool at once. */
export async function fixedPool(problem: Problem, options: SolveOptions): Promise<PatternGenerator> {
  const swarm = randomKeyGenerator(dragonfly(), DEFAULT_TWO_PHASE_SETTINGS);
  const found = problem.products.map((): Pattern[] => []);
  const patternGenerator: PatternGenerator = (request) => {
    const generated = swarm(request);
    found[request.product].push(...generated.patterns);
    return generated;
  };
  await solve(problem, { ...options, method: "two-phase", patternGenerator });
  return ({ product }) => ({ patterns: found[product], evaluations: 0 });
}

/** The SAA round that has the stock rows. Its `seconds` are its own, drawing the samples included. */
export async function timedRound(problem: Problem, options: SolveOptions): Promise<TimedRound> {
  let began: number | undefined;
  const { runs, saa } = await solve(problem, {
    ...options,
    method: "two-phase",
    timeLimit: TIME_LIMIT,
    onProgress({ stage, result }): void {
      if (stage.startsWith("round 2")) began ??= result.seconds;
    },
  });
  const round = saa?.rounds[1];
  const { faults } = evaluatePlan(problem, runs);
  if (!round || began === undefined || faults.length > 0)
    throw new Error(`The two-phase method gave no valid plan from a second round. ${faults.join(" ")}`);
  const { replications, poolBound } = round;
  const sampleCost = replications.reduce((sum, { sampleCost }) => sum + sampleCost, 0) / replications.length;
  const provenGap = 1 - poolBound.mean / sampleCost;
  const hitLimit = round.seconds > TIME_LIMIT - LAST_SECONDS;
  return { ...round, seconds: round.seconds - began, sampleCost, provenGap, hitLimit };
}

/** Two solutions of the same samples must agree: neither's bound may pass the other's plan. */
export function checkAgreement(a: SaaRound, b: SaaRound): void {
  const agree = a.replications.slice(0, b.replications.length).every((one, m) => {
    const other = b.replications[m];
    return (
      Math.max(one.sampleBound, other.sampleBound) <= Math.min(one.sampleCost, other.sampleCost) * (1 + 1e-6)
    );
  });
  if (!agree || a.poolSize !== b.poolSize) throw new Error("The two forms disagree about the same samples.");
}
