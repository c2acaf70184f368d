import { type Lot, patternKey, randomStream } from "@skive/core";
import type { JoiningSearch } from "@skive/search/internal";
import type { Duals, Relaxation } from "../bound/duals.js";
import { Draft } from "../plan/draft.js";
import { wholePart } from "../plan/part.js";
import { type Excerpt, splitUp } from "./excerpt.js";
import { type Move, rework } from "./rework.js";

/** One task's effort: some tens of milliseconds. */
const EFFORT = 4e6;
const POLISH_EFFORT = 2e6;
/** As a share of the waste in a typical run. */
const TEMPERATURES = [0.4, 0.3, 0.2, 0.1, 0.05, 0.02];
/** The search goes back to the best plan when it has drifted this many runs' waste above it. */
const MOST_DRIFT = 2;
/** A plan too short for so many excerpts is reworked several times over. With more, most moves would clash. */
const FEWEST_TASKS = 2;
/** A shorter plan gets less effort, in proportion. */
const SHORT_PLAN_RUNS = 16;

/**
 * Betters a plan in rounds. A round reworks several excerpts at once, then replays their moves in a fixed order
 * and drops those that clash. So it can use any number of threads, and the plan does not depend on how many.
 */
export class Improver {
  #lots: readonly Lot[];
  #rounds = 0;
  #tasks = 0;
  #polished = 0;

  constructor(
    private readonly search: JoiningSearch,
    private readonly relaxation: Relaxation,
    private readonly duals: Duals,
    start: readonly Lot[],
  ) {
    this.#lots = start;
  }

  /** Returns the work done. */
  async round(): Promise<number> {
    const { search } = this;
    const scale = this.#typicalWaste();
    if (search.plan && search.costOf(this.#lots) > search.cost + MOST_DRIFT * scale) this.#lots = search.plan;
    const draft = new Draft(wholePart(this.relaxation, this.duals, this.#lots));
    const { seed } = search.settings;
    const random = randomStream(seed, "excerpts", this.#rounds);
    const excerpts: Excerpt[] = [];
    while (excerpts.length < FEWEST_TASKS) excerpts.push(...splitUp(draft, random));
    const count = excerpts.length;
    const temperature = scale * TEMPERATURES[this.#rounds++ % TEMPERATURES.length];
    const effort = EFFORT * Math.min(1, (draft.lots.length + 1) / SHORT_PLAN_RUNS);
    const shared = { scale, temperature, effort, seed, deadline: search.deadline };
    const inputs = excerpts.map(({ part }) => ({ ...shared, part, stream: this.#tasks++ }));
    const outcomes = await search.runAll(rework, inputs);

    let best = { lots: draft.lots.slice(), cost: draft.cost };
    const gains = outcomes.map((moves) => moves.reduce((sum, move) => sum + move.change, 0));
    for (const n of [...outcomes.keys()].sort((a, b) => gains[a] - gains[b])) {
      const { original } = excerpts[n];
      for (const { removed, added, change } of outcomes[n]) {
        if (!replay(draft, { removed: removed.map(original), added: added.map(original), change })) continue;
        if (draft.cost < best.cost) best = { lots: draft.lots.slice(), cost: draft.cost };
      }
    }
    search.offer(best.lots);
    this.#lots = draft.lots;
    return count * effort;
  }

  /** Polishes a plan from elsewhere, and offers it. Returns the work done. */
  polish(lots: readonly Lot[]): number {
    const { search } = this;
    const draft = new Draft(wholePart(this.relaxation, this.duals, lots));
    const { deadline, settings, solver } = search;
    const input = {
      part: draft.part,
      scale: this.#typicalWaste(),
      temperature: 0,
      effort: POLISH_EFFORT,
      seed: settings.seed,
    };
    for (const move of rework.run({ ...input, stream: -++this.#polished, deadline }, solver))
      replay(draft, move);
    if (search.offer(draft.lots)) this.#lots = draft.lots;
    return POLISH_EFFORT;
  }

  #typicalWaste(): number {
    const { cost, bound, plan } = this.search;
    const { setupCost, setupCostPerItem } = this.relaxation.instance;
    const setup = setupCost + 2 * setupCostPerItem;
    const gapPerRun = Number.isFinite(cost - bound) ? (cost - bound) / ((plan?.length ?? 0) + 1) : 1;
    return Math.max(setup, gapPerRun);
  }
}

/** Makes a move found on an older draft, unless its runs or stock are gone or it has become dearer. */
function replay(draft: Draft, { removed, added, change }: Move): boolean {
  const present = removed.flatMap(({ pattern, product, repeat }) => {
    const key = patternKey(pattern);
    return (
      draft.lots.find((lot) => lot.repeat === repeat && lot.product === product && lot.key === key) ?? []
    );
  });
  if (present.length < removed.length) return false;
  const [before, cost] = [draft.lots.slice(), draft.cost];
  for (const lot of present) draft.remove(lot);
  for (const lot of added) draft.add(lot);
  const fits =
    draft.setupsLeft >= 0 &&
    added.every(({ pattern }) => pattern.items.every((item) => draft.left[item] >= 0));
  if (fits && draft.cost - cost <= Math.max(0, change) + 1e-9 * Math.abs(cost)) return true;
  draft.restore(before);
  return false;
}
