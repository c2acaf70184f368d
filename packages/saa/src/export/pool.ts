import { readRoot } from "@skive/column-generation/internal";
import {
  distinctPatterns,
  enumeratePatterns,
  InputError,
  type Instance,
  type Pattern,
  type Problem,
  type Result,
} from "@skive/core";
import { JoiningSearch, partWayTo, type Salvage } from "@skive/search/internal";
import type { SolveOptions } from "../solve/settings.js";
import { solve } from "../solve/solve.js";
import { offerFirstPlan } from "../two-phase/planning/first-plan.js";

/** Over all products. A model much larger is of little use to a MIP solver. */
const MOST_LISTED = 50_000;
/** The other solver is there to improve on our plan, so it need not be our best. */
const USUAL_GAP = 0.005;
const PRICING_TIME_SHARE = 0.4;
const PLAN_TIME_SHARE = 0.8;
const LEAST_FIRST_PLAN_SECONDS = 0.2;

/** Every proper pattern, or undefined when there are too many. */
export function allPatterns(instance: Instance): Pattern[] | undefined {
  let patterns: Pattern[] = [];
  for (const target of instance.products) {
    const found = enumeratePatterns(instance, target, { limit: MOST_LISTED - patterns.length });
    if (!found) return undefined;
    patterns = patterns.concat(found);
  }
  return patterns;
}

/** The patterns of our own plan, so that the model can match it, then those of the LP. */
export async function generatedPatterns(
  search: JoiningSearch,
  onPool?: (pool: Pattern[]) => void,
): Promise<Pattern[]> {
  const { problem, options } = search;
  const { columns } = await readRoot(search, partWayTo(search.deadline, PRICING_TIME_SHARE));
  const poolWith = (plan: Result): Pattern[] => distinctPatterns([...search.read(plan), ...columns]);
  const plan = await solve(problem, {
    ...options,
    gap: options.gap ?? USUAL_GAP,
    timeLimit: search.secondsLeft * PLAN_TIME_SHARE,
    onProgress: onPool && (({ result }) => result.runs.length > 0 && onPool(poolWith(result))),
  });
  return poolWith(plan);
}

/** As a supervised thread's job. It first reports a pool made with no solver, for a solver may never return. */
export async function generatePool(
  problem: Problem,
  { onProgress, ...options }: Omit<SolveOptions, "onProgress"> & { onProgress: (pool: Pattern[]) => void },
): Promise<Pattern[]> {
  const search = new JoiningSearch(problem, options);
  const timeLimit = Math.max(search.secondsLeft, LEAST_FIRST_PLAN_SECONDS);
  const greedy = new JoiningSearch(problem, { ...options, timeLimit });
  await offerFirstPlan(greedy);
  onProgress(distinctPatterns(greedy.plan ?? []));
  return generatedPatterns(search, onProgress);
}

export const SALVAGE_POOL: Salvage<Pattern[], Pattern[]> = {
  // An interrupted export writes nothing, so Stop has no plan to wait for.
  hasPlan: () => true,
  answer(pool, stoppedBy): Pattern[] {
    if (pool.length > 0 || stoppedBy !== "time-limit") return pool;
    throw new InputError([
      {
        path: ["timeLimit"],
        message: "ran out before any pattern was found",
        remedy: "Raise it, or try another solver.",
      },
    ]);
  },
};
