import { goalOf, InputError, type Problem, parseProblem, type Result, type StopReason } from "@skive/core";
import { boundLeastCost, searchLeastCost } from "./least-cost/index.js";
import { boundMaxOutput, searchMaxOutput } from "./max-output/index.js";
import { explainNoPlan } from "./search/no-plan.js";
import type { SolveOptions } from "./search/options.js";
import { Search } from "./search/search.js";
import { parseSettings } from "./search/settings.js";
import { offerFirstPlan, searchTwoPhase } from "./two-phase/index.js";

/** The share of the time limit that a bound may take when it is not the method's own. */
const BOUND_TIME_SHARE = 0.25;

/** Finds the best plan that it can, and a bound. Throws an InputError for a bad problem or bad settings. */
export async function solve(problem: Problem, options: SolveOptions): Promise<Result> {
  const { solver, executor, patternGenerator, signal, onProgress, ...settings } = options;
  parseSettings(settings);
  const valid = parseProblem(problem);
  if (settings.risk && goalOf(valid) === "max-output") {
    throw new InputError([
      {
        path: ["risk"],
        message: "needs a problem with demand",
        remedy: "Leave it out, or give the products a demand.",
      },
    ]);
  }

  return finishSearch(new Search(valid, options));
}

/** Runs a search to its end. A plan that was offered to it before is its starting point. */
export async function finishSearch(search: Search): Promise<Result> {
  if (search.bound === Infinity || !search.offer([])) search.report();
  const stoppedBy = search.stopReason === "proof" ? "proof" : await run(search);
  if (!search.plan && !search.causes.some((cause) => cause.rule === "serviceLevel"))
    search.causes.push(...(await explainNoPlan(search, finishSearch)));
  return search.result(stoppedBy);
}

async function run(search: Search): Promise<StopReason> {
  const { instance, settings } = search;
  const boundDeadline = (): number => Date.now() + search.secondsLeft * 1000 * BOUND_TIME_SHARE;
  // A bound comes next in these cases, and can take a while.
  if (search.risk || settings.method === "two-phase") await offerFirstPlan(search);
  if (search.risk) {
    const neutral = new Search(search.problem, { ...search.options, risk: undefined, onProgress: undefined });
    await boundLeastCost(neutral, boundDeadline());
    search.expectedCostBound = neutral.bound;
  }

  // The max-output search knows only one material, and cannot weigh the price that a limit puts on set-ups.
  const classic = instance.goal === "max-output" && instance.maxSetups === Infinity && !instance.materials;
  if (settings.method === "column-generation")
    return classic ? searchMaxOutput(search) : searchLeastCost(search);
  await (classic ? boundMaxOutput : boundLeastCost)(search, boundDeadline());
  return search.bound === Infinity ? "proof" : searchTwoPhase(search);
}
