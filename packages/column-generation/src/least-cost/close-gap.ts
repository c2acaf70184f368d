import { type Lot, longestRun } from "@skive/core";
import { sortedBy } from "@skive/core/internal";
import { type JoiningSearch, Patience } from "@skive/search/internal";
import type { Root } from "./bound/root.js";
import { Improver } from "./improve/improver.js";
import { complete, newDraft } from "./plan/complete.js";
import { SetupTree } from "./tree/setup-tree.js";
import type { TreeSolution } from "./tree/whole-run-master.js";

/** In search steps, of which one thread takes 10⁸ in a second or two. */
const PATIENCE = {
  plan: { least: 6e7, usual: 1.5e8, most: 1.2e9 },
  bound: { least: 3e8, usual: 4e8, most: 8e8 },
};
/**
 * Patience for the plan grows with its runs up to `short`, and again past `long`. That for the bound falls past
 * `few`, since rounding one count then moves less.
 */
const RUNS = { few: 10, short: 16, long: 150 };
const MOST_SETUPS_IN_GAP = 10;
/** A node's plan starts from the runs that its LP makes this much of. */
const LEAST_SHARE = 0.3;

/** Works on the plan and on the bound in turn, for as long as either one gains. */
export async function closeGap(search: JoiningSearch, root: Root, start: readonly Lot[]): Promise<void> {
  const improver = new Improver(search, root.relaxation, root.certificate.duals, start);
  const runs = start.length + 1;
  const forPlan = new Patience(
    search,
    PATIENCE.plan,
    Math.min(runs / RUNS.short, Math.max(1, runs / RUNS.long)),
  );
  const forBound = new Patience(search, PATIENCE.bound, Math.min(1, RUNS.few / runs));
  const tree = SetupTree.open(search, root);
  const nodes = tree?.explore();
  const growTree = async (tree: SetupTree): Promise<number> => {
    const before = tree.work;
    const solution = nodes?.next().value;
    const polishing = solution ? improver.polish(planFrom(search, root, solution)) : 0;
    return tree.work - before + polishing;
  };

  search.report("improving the plan");
  try {
    while (!search.stopReason) {
      const canGrow = tree?.isOpen && forBound.remains && couldRoundingTell(search, runs);
      if (canGrow && (forBound.work < forPlan.work || !forPlan.remains))
        await forBound.spend(() => growTree(tree));
      else if (forPlan.remains) await forPlan.spend(() => improver.round());
      else break;
      await search.pause();
    }
    search.stoppedEarly = !search.settings.thorough;
  } finally {
    tree?.dispose();
  }
}

/** Rounding a count moves the bound by about one set-up, which a long plan's gap may dwarf. */
function couldRoundingTell({ instance, cost, bound, settings }: JoiningSearch, runs: number): boolean {
  if (settings.thorough || runs <= RUNS.short || instance.maxSetups < Infinity) return true;
  return cost - bound <= MOST_SETUPS_IN_GAP * (instance.setupCost + 2 * instance.setupCostPerItem);
}

function planFrom(search: JoiningSearch, root: Root, { runs }: TreeSolution): Lot[] {
  const draft = newDraft(root);
  for (const { pattern, product, run, share } of sortedBy(runs, ({ share }) => -share)) {
    const fits = draft.setupsLeft > 0 && draft.need(product) > 0 && longestRun(pattern, draft.left) >= run;
    if (fits && share >= LEAST_SHARE) draft.add({ pattern, product, repeat: run });
  }
  return complete(search, root, draft);
}
