import type { Lot, Random } from "@skive/core";
import { planValue } from "../reduction/reduce.js";
import type { Subproblem } from "../relaxation/subproblem.js";
import { dot } from "../simple-bounds.js";
import type { Standing } from "../standing.js";
import type { Work } from "../work.js";
import { greedyLots } from "./greedy.js";
import { SwapSearch } from "./swap-search.js";

/** Swaps are tried only when the plan is within so many units of its bound. */
const UNITS_WITHIN_REACH = 6;
/** Greedy takes the first cover within this share of the trim that an average unit can afford. */
const TRIM_SHARE = 0.5;

/** Completes a subproblem's lots with no linear programme, and offers the plan. `patience` is in swaps weighed. */
export function* finish(standing: Standing, subproblem: Subproblem, patience: number, random: Random): Work {
  const { lots, stock, value, bound } = subproblem;
  const { instance } = standing;
  standing.offer(lots);
  if (!standing.canBeBeatenWithin(bound)) return;
  const wanted = Math.min(standing.round(bound), standing.bound) - value;
  const [best] = instance.products;
  const trimPerUnit = (dot(instance.widths, stock) * best.value) / wanted - best.width;
  const greedy: Lot[] = [];
  try {
    yield* greedyLots(instance, stock, TRIM_SHARE * trimPerUnit, greedy);
  } finally {
    standing.offer([...lots, ...greedy]);
  }
  const missing = wanted - planValue(instance, greedy);
  if (patience === 0 || missing <= 0 || missing > UNITS_WITHIN_REACH * best.value) return;
  const swaps = new SwapSearch(instance, stock, greedy, random);
  yield* swaps.run(missing, patience);
  if (swaps.gain > 0) standing.offer([...lots, ...swaps.lots]);
}
