import { readRoot } from "@skive/column-generation/internal";
import { distinctPatterns, enumeratePatterns, type Instance, type Pattern } from "@skive/core";
import { type JoiningSearch, partWayTo } from "@skive/search/internal";
import { solve } from "../solve/solve.js";

/** Over all products. A model much larger is of little use to a MIP solver. */
const MOST_LISTED = 50_000;
/** The other solver is there to improve on our plan, so it need not be our best. */
const USUAL_GAP = 0.005;
const PRICING_TIME_SHARE = 0.4;
const PLAN_TIME_SHARE = 0.8;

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
export async function generatedPatterns(search: JoiningSearch): Promise<Pattern[]> {
  const { problem, options } = search;
  const { columns } = await readRoot(search, partWayTo(search.deadline, PRICING_TIME_SHARE));
  const plan = await solve(problem, {
    ...options,
    gap: options.gap ?? USUAL_GAP,
    timeLimit: search.secondsLeft * PLAN_TIME_SHARE,
  });
  return distinctPatterns([...search.read(plan), ...columns]);
}
