import type { JoiningSearch } from "@skive/search/internal";
import { solveWithinGap } from "../loop/within-gap.js";
import { hasSetups } from "./bound/duals.js";
import type { Root } from "./bound/root.js";
import { RunPricer } from "./bound/run-pricer.js";

/** The most patterns, and the most patterns × nodes. A back end with no node limit runs to the deadline. */
const EFFORTS = {
  light: { patterns: 150, work: 2e5 },
  medium: { patterns: 400, work: 1e6 },
  full: { patterns: 800, work: 2e7 },
};
/** With no set-ups to switch on and off, a MIP copes with this many times the patterns. */
const EASE_WITHOUT_SETUPS = 6;

/** Settles the whole problem by a MIP, if the columns within the gap are few enough. */
export async function tryToProve(
  search: JoiningSearch,
  root: Root,
  effort: keyof typeof EFFORTS,
): Promise<void> {
  if (effort !== "light") await search.awaitTurn();
  const { relaxation, certificate } = root;
  const { plan: start, solver, deadline, settings } = search;
  const most = EFFORTS[effort].patterns * (hasSetups(relaxation.instance) ? 1 : EASE_WITHOUT_SETUPS);
  // The plan's own patterns are all within the gap.
  if (start && start.length > most) return;
  const gap = search.cost - certificate.bound + 1e-7 * (1 + Math.abs(certificate.bound));
  const pricer = new RunPricer(root.pricer, relaxation);
  const solution = solveWithinGap(pricer, { duals: certificate.duals, gap, most }, (patterns) => {
    if (patterns.length > most) return undefined;
    search.report("proving the plan optimal");
    const nodeLimit = Math.ceil(EFFORTS[effort].work / (patterns.length + 1));
    const limits = {
      gap: settings.gap,
      nodeLimit,
      effort: effort === "full" ? effort : "light",
      deadline,
    } as const;
    return { ...relaxation, patterns, solver, start, ...limits };
  });
  if (solution?.lots) search.offer(solution.lots);
  if (solution) search.raiseBound(Math.min(search.cost, solution.bound));
}
