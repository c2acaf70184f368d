import type { Problem, Result } from "@skive/core";
import type { SolveSettings } from "@skive/saa";
import { runCommand } from "../command.js";
import { median, type Target, table } from "../measure.js";
import { checkedSolve, checkPlan, type Measured, percent } from "./checked-solve.js";

const TIME_LIMIT = 60;
/** A solver call that the limit cuts short hands over its plan within this many seconds of the limit. */
const LAST_SECONDS = 2;
const LEAST_SPEED_UP_ON_THE_PAPER = 100;

interface Method {
  name: string;
  settings: SolveSettings;
  flags: string[];
  /** Short times are the median of several runs, which all find the same plans. */
  repeats: number;
}

const COLUMN_GENERATION: Method = { name: "column generation", settings: {}, flags: [], repeats: 3 };
const COMPACT: Method = {
  name: "two-phase, compact",
  settings: { method: "two-phase" },
  flags: ["--method", "two-phase"],
  repeats: 3,
};
const EXTENSIVE: Method = {
  name: "two-phase, the paper's extensive form",
  settings: { method: "two-phase", twoPhase: { form: "extensive" } },
  flags: ["--form", "extensive"],
  repeats: 1,
};
const METHODS = [COLUMN_GENERATION, COMPACT, EXTENSIVE];

/**
 * Every method runs on one thread with the same limit, and none stops at a gap. They are compared by when each first
 * held a plan of a given exact expected cost, which does not depend on how long it then went on.
 */
export async function raceThePaper(problem: Problem, check: (result: Result) => void): Promise<Target[]> {
  const runs: Measured[][] = [];
  for (const { settings, repeats } of METHODS) {
    const repeated: Measured[] = [];
    while (repeated.length < repeats)
      repeated.push(await checkedSolve(problem, { ...settings, threads: 1, timeLimit: TIME_LIMIT }));
    repeated.forEach(check);
    runs.push(repeated);
  }

  const row = table("Seconds on one thread, to the best plan of", "Cost", ...METHODS.map(({ name }) => name));
  const speedUpOn = (rival: Method, least: number): Target => {
    const place = METHODS.indexOf(rival);
    const cost = Math.min(...plansInTime(runs[place][0]).map((plan) => plan.cost));
    const seconds = runs.map((repeated) => median(repeated.map((run) => secondsToReach(cost, run))));
    const cells = seconds.map((time, m) => (time < Infinity ? time.toFixed(3) : whyNever(runs[m][0])));
    row(rival.name + (hitLimit(runs[place][0]) ? ", before its limit" : ""), cost.toFixed(2), ...cells);
    const ratio = seconds[place] / seconds[0];
    const bothReached = seconds[0] < Infinity && seconds[place] < Infinity;
    return {
      claim: `column generation reaches the best plan of ${rival.name} ${least > 1 ? `${least} times ` : ""}sooner`,
      measured: bothReached ? `${ratio.toFixed(1)} times` : "one of them never reached it",
      met: bothReached && ratio >= least,
    };
  };
  const targets = [speedUpOn(COMPACT, 1), speedUpOn(EXTENSIVE, LEAST_SPEED_UP_ON_THE_PAPER)];
  timeCommands(problem, check);
  return targets;
}

function hitLimit({ stoppedBy, seconds }: Result): boolean {
  return stoppedBy === "time-limit" || seconds > TIME_LIMIT - LAST_SECONDS;
}

/** The time of a plan that came with the limit says only what the limit was. */
function plansInTime({ plans }: Measured): Measured["plans"] {
  return plans.filter(({ seconds }) => seconds <= TIME_LIMIT - LAST_SECONDS);
}

function secondsToReach(cost: number, run: Measured): number {
  return plansInTime(run).find((plan) => plan.cost <= cost)?.seconds ?? Infinity;
}

function whyNever(run: Result): string {
  return hitLimit(run) ? `not before the limit of ${TIME_LIMIT}` : "ended without it";
}

function timeCommands(problem: Problem, check: (result: Result) => void): void {
  const row = table("The whole command on one thread, by", "Cost", "Proven gap", "Seconds", "Ended by");
  const shared = ["solve", "-", "--json", "--threads", "1", "--time-limit", String(TIME_LIMIT)];
  for (const { name, flags } of METHODS) {
    const { status, stdout, stderr, seconds } = runCommand([...shared, ...flags], JSON.stringify(problem));
    if (status !== 0) throw new Error(`The command failed for ${name}. ${stderr}`);
    const result: Result = JSON.parse(stdout);
    const cost = checkPlan(problem, result);
    check(result);
    const time = hitLimit(result) ? `stopped at the limit of ${TIME_LIMIT}` : seconds.toFixed(2);
    row(name, cost.toFixed(2), percent(result.gap), time, result.stoppedBy);
  }
}
