import type { Estimate, Problem, Result, SaaReport } from "@skive/core";
import { allowsJoints } from "../orders/cut-list.js";
import { describeStop, formatGap, measureOf } from "../wording/answer.js";
import { counted, formatFixed, formatMoney, formatNumber, formatPercent } from "../wording/numbers.js";
import { count, money } from "./figures.js";
import { shown, type Table, tabulate } from "./table.js";

/** What is known of the gap, and how the plan was found. */
export function describeSearch(problem: Problem, result: Result): string[] {
  const { objective, bound, gap, status, method, solver, seed, seconds } = result;
  const cost = (value: number): string => formatMoney(value, problem.currency);
  const sentences: string[] = [];
  if (measureOf(problem) === "money" && bound !== null && status !== "optimal") {
    const least = Math.floor(bound * 100) / 100;
    const saving =
      objective === null || gap === null
        ? ""
        : `, so a better one could save at most ${cost(Math.ceil((objective - bound) * 100) / 100)} (${formatGap(gap)})`;
    const plan = problem.cutting ? "No plan" : "No plan, of any patterns,";
    sentences.push(`${plan} can cost less than ${cost(least)}${saving}.`);
  }
  if (problem.cutting && bound !== null && allowsJoints(problem))
    sentences.push("The proof covers segments that are multiples of the widths' greatest common divisor.");
  const how = `Method ${method}, solver ${solver}, seed ${seed}, ${formatFixed(seconds, seconds < 10 ? 2 : 1)} s.`;
  return [...sentences, `${describeStop(result)} ${how}`];
}

export function describeRisk(problem: Problem, { risk }: Result): string | undefined {
  if (!risk || risk.cvar === null || risk.objective === null) return undefined;
  const worst = `the worst ${formatPercent(1 - risk.level, 2)} of ${counted(risk.scenarios, "outcome")}`;
  const weighs = `The plan gives a weight of ${formatPercent(risk.weight)} to ${worst}`;
  if (measureOf(problem) !== "money") return `${weighs}.`;
  const cost = (value: number): string => formatMoney(value, problem.currency);
  return `${weighs}, where it costs ${cost(risk.cvar)} on average (CVaR). Mixed with its expected cost, that is ${cost(risk.objective)}.`;
}

/** The two-phase method's own statistics: a sentence, then its rounds and what the last one shows. */
export function describeSaa(
  problem: Problem,
  saa: SaaReport,
): { method: string; rounds?: Table; gap?: string } {
  const pool = `a pool of ${counted(saa.poolSize, "pattern")}`;
  const last = saa.rounds.at(-1);
  const generated = `The ${saa.generator} generator made ${pool}.`;
  if (!last) return { method: generated };
  const method = `${generated} Each round solves ${counted(saa.replications, "sample")} of ${counted(saa.sampleSize, "scenario")}, and compares their plans on ${formatNumber(saa.referenceSize)} more.`;
  if (measureOf(problem) !== "money") return { method };

  const rounds = tabulate(
    "Rounds",
    [...saa.rounds.entries()],
    [
      { heading: "Round", cell: ([n, { relaxed }]) => `${n + 1}${relaxed ? " (ignores stock)" : ""}` },
      { heading: "Patterns", numeric: true, cell: ([, round]) => count(round.poolSize) },
      { heading: "Pool bound", numeric: true, cell: ([, round]) => money(round.poolBound.mean) },
      {
        heading: "Plan's cost",
        numeric: true,
        cell: ([, round]) => money(round.poolBound.mean + round.poolGap.mean),
      },
      { heading: "Pool gap", numeric: true, cell: ([, round]) => money(round.poolGap.mean) },
    ],
  );
  const interval = ({ mean, low, high }: Estimate): string =>
    `${formatMoney(mean, problem.currency)} (${formatMoney(low)} to ${formatMoney(high)})`;
  const gap = `With ${formatPercent(saa.confidence)} intervals, the last pool bound is ${interval(last.poolBound)} and the pool gap is ${interval(last.poolGap)}. These are estimates, and hold only for plans from this pool: other patterns may do better.`;
  return { method, rounds: shown(rounds), gap };
}
