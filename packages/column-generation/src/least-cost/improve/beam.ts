import { patternOfCounts, type Random } from "@skive/core";
import { suits } from "@skive/core/internal";
import type { Draft } from "../plan/draft.js";
import { PatternFinder } from "./pattern-finder.js";
import { bonusFor, promisingSlots, type Slot } from "./run-lengths.js";
import type { Workbench } from "./workbench.js";

/** The runs added so far, as a chain back to the draft as it stood. */
interface State {
  parent?: State;
  slot?: Slot;
  /** (index into the bench's items, count) */
  pieces: [number, number][];
  cost: number;
  score: number;
  /** Equal for states that leave the same stock and needs. */
  signature: number;
  left: Float64Array;
  made: number[];
}

const SLOTS_TRIED = 12;
const STEPS_PER_SLOT = 1000;
const MOST_RUNS = 40;
/** A state is dropped when it can afford less than this share of one more set-up. */
const LEAST_ALLOWANCE = 0.7;
/** The work of listing one state's slots, in the finder's steps. */
const WORK_PER_SLOT = 40;

/** Refills a draft run by run, keeping the best few partial plans at each step. */
export class Beam {
  readonly #finder = new PatternFinder();
  #listingWork = 0;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {}

  get work(): number {
    return this.#finder.work + this.#listingWork;
  }

  /** Adds the cheapest runs found. It gives up on any line that is unlikely to end below `limit`. */
  refill(bench: Workbench, width: number, limit: number): void {
    const { draft } = this;
    const root: State = {
      pieces: [],
      cost: draft.cost,
      score: 0,
      signature: 0,
      left: Float64Array.from(bench.items, (item) => item.left),
      made: bench.products.map(() => 0),
    };
    let best = root;
    let level = [root];
    for (let depth = 0; level.length > 0 && depth < Math.min(draft.setupsLeft, MOST_RUNS); depth++) {
      const next: State[] = [];
      const worstKept = (): number => next[width - 1]?.score ?? Infinity;
      const spareSetups =
        draft.part.duals.setup > 0 ? draft.part.duals.setup * (draft.setupsLeft - depth) : 0;
      for (const state of level) {
        const ceiling = Math.min(limit, best.cost) + spareSetups;
        for (const child of this.#children(bench, state, ceiling, worstKept)) {
          if (child.cost < best.cost) best = child;
          if (next.some((other) => Math.abs(other.signature - child.signature) < 1e-9)) continue;
          next.splice(next.findLastIndex((other) => other.score <= child.score) + 1, 0, child);
          next.length = Math.min(next.length, width);
        }
      }
      level = next.map(advance);
    }

    for (let state = best; state.parent && state.slot; state = state.parent) {
      const pattern = patternOfCounts(state.pieces.map(([n, count]) => [bench.items[n].item, count]));
      draft.add({ pattern, product: bench.products[state.slot.place].product, repeat: state.slot.repeat });
    }
  }

  /** One child for each hopeful slot: the slot with its best pattern. */
  *#children(bench: Workbench, state: State, limit: number, worstKept: () => number): Generator<State> {
    const { items, products } = bench;
    const { instance } = this.draft.part;
    // The waste that further runs may have, if they leave no stock or need wasted and the plan is to beat the limit.
    let allowance = products.reduce(
      (sum, { wasteAt }, place) => sum + wasteAt(state.made[place]),
      limit - state.cost,
    );
    let expected = 0;
    for (let n = 0; n < items.length; n++) {
      allowance += items[n].dual * state.left[n];
      expected += Math.min(items[n].dual * state.left[n], items[n].leastShare);
    }
    if (allowance < Math.max(expected, LEAST_ALLOWANCE * bench.setup)) return;

    const slots = promisingSlots(bench, state.left, state.made, this.random);
    this.#listingWork += WORK_PER_SLOT * (slots.length + items.length / 4);
    let children = 0;
    for (const [tried, slot] of slots.entries()) {
      if ((tried >= SLOTS_TRIED && children > 0) || state.score + slot.hope >= worstKept()) return;
      const { place, repeat } = slot;
      const { unitWaste, dual, wasteAt } = products[place];
      const affordable = allowance - bench.setup - repeat * unitWaste + bench.jitter;
      const scoreLimit = Math.min(worstKept() - state.score - slot.base, affordable);
      const pieces = this.#bestPattern(bench, state.left, slot, scoreLimit);
      if (!pieces) continue;
      children++;
      let unitCost = instance.unitCost;
      // Irrational weights make a hash that does not depend on the order of the runs.
      let signature = Math.sqrt(2 + place * Math.PI);
      for (const [n, count] of pieces) {
        unitCost += count * items[n].cost;
        signature += count * Math.sqrt(3 + n * Math.E);
      }
      const recourse = wasteAt(state.made[place] + repeat) - wasteAt(state.made[place]) - repeat * dual;
      const setupCost = instance.setupCost + instance.setupCostPerItem * pieces.length;
      yield {
        parent: state,
        slot,
        pieces,
        cost: state.cost + setupCost + repeat * unitCost + recourse,
        score: state.score + slot.base + this.#finder.score,
        signature: state.signature + repeat * signature,
        left: state.left,
        made: state.made,
      };
    }
  }

  #bestPattern(
    { items, products }: Workbench,
    left: Float64Array,
    { place, repeat, base, hope }: Slot,
    limit: number,
  ): State["pieces"] | undefined {
    const finder = this.#finder;
    const { target, rate } = products[place];
    const { instance } = this.draft.part;
    finder.clear();
    for (let pass = 0; pass < 2; pass++) {
      for (let n = 0; n < items.length; n++) {
        if (left[n] < repeat || !suits(instance, items[n].item, target)) continue;
        const item = items[n];
        const all = Math.floor(left[n] / repeat);
        const canTakeAll = (all - 1) * item.width < target.width;
        const forAll = canTakeAll ? bonusFor(item, left[n], left[n] - repeat * all) : 0;
        const perPiece = repeat * item.excess + item.noise;
        const lowersScore = all * perPiece + forAll < 0;
        if (lowersScore !== (pass === 0) || (!lowersScore && perPiece + forAll + hope - base >= limit))
          continue;
        const most = canTakeAll ? all : Math.ceil(target.width / item.width);
        finder.allow(n, item.width, most, perPiece, forAll);
      }
    }
    finder.search(target, repeat * rate, instance.setupCostPerItem, limit, STEPS_PER_SLOT);
    return finder.found;
  }
}

/** A child shares its parent's stock and units until it is kept. This gives it its own. */
function advance(child: State): State {
  if (!child.slot) return child;
  const { place, repeat } = child.slot;
  const left = child.left.slice();
  for (const [n, count] of child.pieces) left[n] -= repeat * count;
  return { ...child, left, made: child.made.with(place, child.made[place] + repeat) };
}
