import { type Lot, Pricer, randomStream } from "@skive/core";
import type { JoiningSearch, TaskKind } from "@skive/search/internal";
import type { MipSolver } from "@skive/solver-adapters";
import { relax } from "../bound/duals.js";
import { RunMaster, type RunSolution } from "../bound/master.js";
import { materialBound } from "../bound/material-bound.js";
import type { Root } from "../bound/root.js";
import { rounds } from "../bound/rounds.js";
import { complete, newDraft } from "../plan/complete.js";
import { dive } from "../plan/dive.js";
import { Draft } from "../plan/draft.js";
import { fillGreedily } from "../plan/greedy.js";
import type { Part } from "../plan/part.js";
import { costAt } from "../plan/sketch.js";
import { shareOut } from "./shares.js";

/** Larger shares give a better plan, and take longer for each item. */
const SHARE_SIZE = 300;
const SHARES_BETWEEN_OFFERS = 50;
/** Before a dive, which goes on pricing as it fixes runs. */
const MOST_ROUNDS = 15;

interface ShareInput {
  part: Part;
  seed: number;
  deadline: number;
}

/** A rough plan for a long stock list, in time that grows only in proportion to it. */
export function quickPlan(search: JoiningSearch, root: Root, deadline: number): Lot[] {
  const shares = shareOut(newDraft(root).part, SHARE_SIZE);
  const plan: Lot[] = [];
  for (const [n, { part, original }] of shares.entries()) {
    const { lots } = filled(new Draft(part), { seed: search.settings.seed, deadline, isHasty: true });
    plan.push(...lots.map(original));
    if (n === shares.length - 1 || (n + 1) % SHARES_BETWEEN_OFFERS === 0) search.offer(plan);
  }
  return plan;
}

/** Where one LP over all the items would be too slow, dives on an LP for each share. */
export async function diveInShares(search: JoiningSearch, root: Root): Promise<void> {
  search.report("diving for a better plan");
  const draft = newDraft(root);
  const shares = shareOut(draft.part, SHARE_SIZE);
  const { deadline, settings } = search;
  const plans = await search.runAll(
    diveShare,
    shares.map(({ part }) => ({ part, seed: settings.seed, deadline })),
  );
  for (const [n, lots] of plans.entries()) for (const lot of lots) draft.add(shares[n].original(lot));
  if (plans.length > 0) complete(search, root, draft);
}

export const diveShare: TaskKind<ShareInput, Lot[]> = {
  name: "dive-share",
  run(input: ShareInput, solver: MipSolver): Lot[] {
    const { part, deadline } = input;
    const curves = part.curves.map((curve) => ({
      cost: (made: number) => costAt(curve, made),
      least: 0,
      most: curve.ideal,
    }));
    const relaxation = relax(part.instance, { curves }, () => false);
    const centre = materialBound(relaxation);
    const lp = { master: new RunMaster(solver, relaxation, centre.duals), pricer: new Pricer(part.instance) };
    try {
      lp.master.add(filled(new Draft(part), { ...input, isHasty: true }).lots);
      let [solution, done]: [RunSolution | undefined, number] = [undefined, 0];
      for ({ solution } of rounds(lp, centre, deadline)) if (++done >= MOST_ROUNDS) break;
      const draft = new Draft(part);
      if (solution) Array.from(dive(draft, lp, solution, deadline));
      return filled(draft, input).lots;
    } finally {
      lp.master.dispose();
    }
  },
};

function filled(
  draft: Draft,
  { seed, deadline, isHasty }: Omit<ShareInput, "part"> & { isHasty?: boolean },
): Draft {
  const [pricer, random] = [new Pricer(draft.part.instance), randomStream(seed, "share")];
  fillGreedily(draft, { pricer, random, setupPremium: 0, deadline, isHasty });
  return draft;
}
