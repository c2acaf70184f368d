import { type Lot, longestRun, setupCostOf, unitCostOf, unitsMade } from "@skive/core";
import { sortedBy } from "@skive/core/internal";
import type { Certificate } from "../../loop/generate-columns.js";
import { roundedDown, WHOLE_TOLERANCE } from "../../loop/rounding.js";
import { type Duals, hasSetups } from "../bound/duals.js";
import type { RunSolution } from "../bound/master.js";
import { type RunLp, rounds } from "../bound/rounds.js";
import type { Draft } from "./draft.js";

const ROUNDS_PER_STEP = 3;
/** Where set-ups are free, a step fixes this share of the LP's runs. More is quicker, and leaves a worse end. */
const SHARE_PER_STEP = 0.05;
/** The share of a set-up that is saved later when a run uses an item up. */
const EXHAUSTION_BONUS = 0.3;

/** Adds the whole part of each of the LP's runs that is nearly right as it stands. Best where set-ups are cheap. */
export function roundDown(draft: Draft, { lots }: RunSolution): Lot[] {
  const added: Lot[] = [];
  const longestFirst = sortedBy(lots, (lot) => -lot.repeat);
  for (const lot of roundedDown(longestFirst, draft.left)) {
    if (draft.setupsLeft === 0) break;
    draft.add(lot);
    added.push(lot);
  }
  return added;
}

/**
 * Fixes the LP's most convincing run at its whole length, prices again on the stock that remains, and repeats.
 * It uses the master up, and yields after each step.
 */
export function* dive(draft: Draft, lp: RunLp, start: RunSolution, deadline: number): Generator<void> {
  const setupsAreFree = !hasSetups(draft.part.instance);
  let solution: RunSolution | undefined = start;
  while (solution && draft.setupsLeft > 0) {
    const lots: Lot[] = setupsAreFree ? roundDown(draft, solution) : [];
    const wanted = Math.max(1, setupsAreFree ? Math.floor(SHARE_PER_STEP * solution.lots.length) : 0);
    let candidates = solution.lots.filter(({ repeat }) => lots.length === 0 || repeat < 1 - WHOLE_TOLERANCE);
    while (lots.length < wanted && draft.setupsLeft > 0) {
      const lot = mostConvincing(draft, { ...solution, lots: candidates });
      if (!lot) break;
      draft.add(lot);
      lots.push(lot);
      candidates = candidates.filter(({ product }) => product !== lot.product);
    }
    if (lots.length === 0) return;
    lp.master.fix(lots);
    const centre: Certificate<Duals> = { duals: solution.duals, bound: -Infinity };
    solution = undefined;
    let done = 0;
    for (const round of rounds(lp, centre, deadline)) {
      solution = round.solution;
      if (++done >= ROUNDS_PER_STEP) break;
    }
    yield;
  }
}

function mostConvincing(draft: Draft, { lots, duals }: RunSolution): Lot | undefined {
  const { instance } = draft.part;
  const planned = unitsMade(instance, lots);

  let best: { lot: Lot; score: number } | undefined;
  for (const { pattern, product, repeat: share } of lots) {
    const setup = setupCostOf(instance, pattern);
    const wanted = hasSetups(instance) ? Math.round(planned[product]) : 1;
    const repeat = Math.min(longestRun(pattern, draft.left), Math.max(1, wanted));
    if (
      repeat < 1 ||
      setup + repeat * unitCostOf(instance, pattern) + draft.recourseChange(product, repeat) >= 0
    )
      continue;
    const exhausted = pattern.items.filter(
      (item, n) => duals.stock[item] > 0 && draft.left[item] === repeat * pattern.counts[n],
    );
    const score = share / repeat + (setup > 0 ? EXHAUSTION_BONUS * exhausted.length : 0);
    if (!best || score > best.score) best = { lot: { pattern, product, repeat }, score };
  }
  return best?.lot;
}
