import { longestRun, type Pattern, patternKey, type Quote, setupCostOf } from "@skive/core";
import { solvePool } from "../models/index.js";
import type { Search } from "../search/search.js";
import { hasSetups, priceList } from "./bound/duals.js";
import type { Root } from "./bound/root.js";

/** The most patterns, and the most patterns × nodes. A back end with no node limit runs to the deadline. */
const EFFORTS = { quick: { patterns: 150, work: 2e5 }, full: { patterns: 800, work: 2e7 } };
/** With no set-ups to switch on and off, a MIP copes with this many times the patterns. */
const EASE_WITHOUT_SETUPS = 6;

/**
 * A plan costs the bound plus its runs' reduced costs, so a better plan than the best known holds only patterns
 * whose reduced cost is within the gap. If those are few enough, a MIP over them settles the whole problem.
 */
export function tryToProve(search: Search, root: Root, effort: keyof typeof EFFORTS): void {
  const { instance, secondStage } = root.relaxation;
  const patterns = patternsWithinGap(
    search,
    root,
    EFFORTS[effort].patterns * (hasSetups(instance) ? 1 : EASE_WITHOUT_SETUPS),
  );
  if (!patterns) return;
  search.report("proving the plan optimal");
  const { lots, bound, status } = solvePool({
    instance,
    secondStage,
    patterns,
    solver: search.solver,
    start: search.plan && [...search.plan],
    gap: search.settings.gap,
    nodeLimit: Math.ceil(EFFORTS[effort].work / (patterns.length + 1)),
    effort: effort === "quick" ? "light" : "full",
    deadline: search.deadline,
  });
  if (lots) search.offer(lots);
  search.raiseBound(Math.min(search.cost, status === "infeasible" ? Infinity : bound));
}

function patternsWithinGap(
  search: Search,
  { relaxation, certificate, pricer }: Root,
  most: number,
): Pattern[] | undefined {
  const { instance, caps } = relaxation;
  const { duals, bound } = certificate;
  const gap = search.cost - bound + 1e-7 * (1 + Math.abs(bound));
  const { quotes, complete } = pricer.all(priceList(relaxation, duals, gap), {
    limit: 10 * most,
    steps: 2000 * most,
  });
  if (!complete) return undefined;

  // A run of one unit pays nearly all its set-up beyond the LP's share, and a whole run pays its reduced cost each time.
  const canPay = ({ pattern, product, unitPrice }: Quote): boolean => {
    const reducedCost = unitPrice - duals.worth[product];
    const run = Math.min(caps[product], longestRun(pattern, instance.stock));
    return (
      Math.min(
        reducedCost + (setupCostOf(instance, pattern) + duals.setup) * (1 - 1 / run),
        reducedCost * run,
      ) <= gap
    );
  };
  const useful = instance.allowOversize ? quotes : quotes.filter(canPay);
  const patterns = new Map(useful.map(({ pattern }) => [patternKey(pattern), pattern]));
  return patterns.size <= most ? [...patterns.values()] : undefined;
}
