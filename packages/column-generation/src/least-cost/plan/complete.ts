import { type Lot, randomStream } from "@skive/core";
import type { JoiningSearch } from "@skive/search/internal";
import type { Root } from "../bound/root.js";
import { Draft } from "./draft.js";
import { fillGreedily } from "./greedy.js";
import { wholePart } from "./part.js";

/** A plan of thousands of runs takes seconds, and Ctrl-C should find what there is of it. */
const RUNS_BETWEEN_OFFERS = 250;
/** In units of the dearest product. A higher premium gives longer runs, and more trim. */
const SETUP_PREMIUMS = [0, 1, 10, 100, 1e4];

export function newDraft({ relaxation, certificate }: Root): Draft {
  return new Draft(wholePart(relaxation, certificate.duals, []));
}

/** Finishes a draft greedily and offers it. Where `maxSetups` cuts it short, it tries again with longer runs. */
export function complete(
  search: JoiningSearch,
  { pricer }: Root,
  draft: Draft,
  deadline = search.deadline,
): Lot[] {
  const random = randomStream(search.settings.seed, "greedy");
  const { duals } = draft.part;
  const start = draft.lots.slice();
  let best = { lots: start, cost: Infinity };
  for (const premiumInUnits of SETUP_PREMIUMS) {
    draft.restore(start.slice());
    fillGreedily(draft, {
      pricer,
      random,
      setupPremium: duals.setup + premiumInUnits * Math.max(1e-6, ...duals.products),
      deadline,
      onRun: () => {
        if (draft.lots.length % RUNS_BETWEEN_OFFERS === 0) search.offer(draft.lots);
      },
    });
    search.offer(draft.lots);
    if (draft.cost < best.cost) best = { lots: draft.lots, cost: draft.cost };
    if (draft.setupsLeft > 0) break;
  }
  return best.lots;
}
