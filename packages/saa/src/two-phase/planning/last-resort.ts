import { enumeratePatterns, type Pattern } from "@skive/core";
import { type JoiningSearch, solvePool } from "@skive/search/internal";

const MOST_PATTERNS = 5000;
/** Any plan will do, since the rounds that follow improve it. */
const LIMITS = { gap: 0.5, nodeLimit: 2000 };

/**
 * For when no plan so far meets the service levels: a MIP, over every pattern if they can be listed. It then
 * either finds a plan or proves that there is none.
 */
export function seekAnyPlan(search: JoiningSearch, pool: readonly Pattern[]): void {
  const { instance, secondStage, solver, deadline } = search;
  const limit = Math.ceil(MOST_PATTERNS / instance.products.length);
  const lists = instance.products.map((target) => enumeratePatterns(instance, target, { limit }));
  const patterns = [...pool, ...lists.flatMap((list) => list ?? [])];
  const { lots, status } = solvePool({ instance, patterns, secondStage, solver, deadline, ...LIMITS });
  if (lots) search.offer(lots);
  else if (status === "infeasible" && lists.every(Boolean)) search.raiseBound(Infinity);
}
