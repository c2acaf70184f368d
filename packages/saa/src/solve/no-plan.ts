import type { Cause, Problem, Product, Result } from "@skive/core";
import { rulesOf } from "@skive/core/internal";
import type { Search, SearchOptions } from "@skive/search/internal";

const SECONDS_PER_TRIAL = 2;

/**
 * Why a search ended with no plan. Making nothing is always allowed, so service levels are part of the cause.
 * Easing one thing at a time finds the other part: `maxSetups`, the stock for one product, or for all together.
 */
export async function explainNoPlan(
  search: Search,
  solve: (problem: Problem, options: SearchOptions) => Promise<Result>,
): Promise<Cause[]> {
  const { problem, secondStage, options } = search;
  const needs = problem.products
    .map((product, k) => ({ product, units: secondStage.curves[k].least }))
    .filter(({ units }) => units > 0);
  const cause = (rule: Cause["rule"], unmet: typeof needs, say: (what: string) => string): Cause => {
    const lines = unmet.map(
      ({ product: p, units }) => `${units} of ${p.id} for its serviceLevel of ${p.serviceLevel}`,
    );
    return {
      product: unmet.length === 1 ? unmet[0].product.id : null,
      rule,
      message: say(lines.join(", and ")),
    };
  };
  if (search.bound < Infinity)
    return [
      cause("serviceLevel", needs, (what) => `No plan was found that makes ${what}, though one may exist.`),
    ];

  const { maxSetups, ...unlimited } = problem;
  const trial = async (products: Product[]): Promise<Result | undefined> => {
    const limits = { timeLimit: Math.min(SECONDS_PER_TRIAL, search.secondsLeft), gap: 1 };
    if (limits.timeLimit === 0) return undefined;
    return solve({ ...unlimited, products }, { solver: options.solver, signal: options.signal, ...limits });
  };
  if (maxSetups !== undefined && typeof (await trial(problem.products))?.objective === "number")
    return [cause("maxSetups", needs, (what) => `A maxSetups of ${maxSetups} is too few to make ${what}.`)];

  const causes: Cause[] = [];
  for (const need of needs) {
    if (needs.length > 1 && (await trial([need.product]))?.status !== "infeasible") continue;
    const rules = Object.keys(rulesOf(need.product)).join(" and ");
    causes.push(
      cause("stock", [need], (what) => `The stock cannot make ${what}${rules && `, within its ${rules}`}.`),
    );
  }
  return causes.length > 0
    ? causes
    : [cause("stock", needs, (what) => `The stock cannot make all of these at once: ${what}.`)];
}
