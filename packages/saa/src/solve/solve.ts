import { boundByColumns, searchByColumns } from "@skive/column-generation/internal";
import { goalOf, InputError, type Problem, parseProblem, type Result, type StopReason } from "@skive/core";
import { refuseCutting } from "@skive/core/internal";
import { CuttingSearch, grainOf, searchCutting } from "@skive/cutting/internal";
import { JoiningSearch, partWayTo, type Search, type WrittenPlan } from "@skive/search/internal";
import { OuterLoop } from "../two-phase/outer-loop.js";
import { offerFirstPlan } from "../two-phase/planning/first-plan.js";
import { areMaterialsApart, type SearchMethod, searchByMaterial } from "./by-material.js";
import { explainNoPlan } from "./no-plan.js";
import { parseSettings, type SolveOptions } from "./settings.js";

/** The share of the time limit that a bound may take when it is not the method's own. */
const BOUND_TIME_SHARE = 0.25;

/** Finds the best plan that it can, and a bound. Throws an InputError for a bad problem or bad settings. */
export async function solve(problem: Problem, options: SolveOptions): Promise<Result> {
  const { solver, executor, patternGenerator, signal, onProgress, ...settings } = options;
  parseSettings(settings);
  const valid = parseProblem(problem);
  if (settings.risk && goalOf(valid) === "max-output") {
    const remedy = "Leave it out, or give the products a demand.";
    throw new InputError([{ path: ["risk"], message: "needs a problem with demand", remedy }]);
  }
  if (settings.risk) refuseCutting(valid, "the CVaR");
  if (settings.method === "two-phase") refuseCutting(valid, "the two-phase method");
  return solveFrom([], valid, options);
}

/** As `solve` for a valid problem, starting from the best of the plans that are valid for it. */
export function solveFrom(
  starts: readonly WrittenPlan[],
  problem: Problem,
  options: SolveOptions,
): Promise<Result> {
  if (!problem.cutting)
    return solveBy(
      { open: (part, own) => new JoiningSearch(part, own), run: searchJoining },
      starts,
      problem,
      options,
    );
  const grain = grainOf(problem);
  return solveBy(
    { open: (part, own) => new CuttingSearch(part, own, grain), run: searchCutting },
    starts,
    problem,
    options,
  );
}

async function solveBy<S extends Search>(
  method: SearchMethod<S>,
  starts: readonly WrittenPlan[],
  problem: Problem,
  options: SolveOptions,
): Promise<Result> {
  const search = method.open(problem, options);
  for (const plan of [...starts, { runs: [] }]) search.offerWritten(plan);
  if (!search.plan) search.report();
  const run = (): Promise<StopReason> =>
    areMaterialsApart(search) ? searchByMaterial(search, method) : method.run(search);
  const stoppedBy = search.stopReason === "proof" ? "proof" : await run();
  if (!search.plan && !search.causes.some((cause) => cause.rule === "serviceLevel"))
    search.causes.push(...(await explainNoPlan(search, (trial, limits) => solveFrom([], trial, limits))));
  return search.result(stoppedBy);
}

async function searchJoining(search: JoiningSearch): Promise<StopReason> {
  const { problem, options, risk, deadline } = search;
  const isTwoPhase = search.settings.method === "two-phase";
  // A bound comes next in these cases, and can take a while.
  if (risk || isTwoPhase) await offerFirstPlan(search);
  if (risk) {
    const neutral = new JoiningSearch(problem, { ...options, risk: undefined, onProgress: undefined });
    await boundByColumns(neutral, partWayTo(deadline, BOUND_TIME_SHARE));
    search.expectedCostBound = neutral.bound;
  }
  if (!isTwoPhase) return searchByColumns(search);
  await boundByColumns(search, partWayTo(deadline, BOUND_TIME_SHARE));
  return search.bound === Infinity ? "proof" : new OuterLoop(search, options as SolveOptions).run();
}
