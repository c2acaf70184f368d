import type { StopReason } from "@skive/core";
import { isWithin, PROOF_TOLERANCE } from "../incumbent/gap.js";

export interface SearchState {
  cost: number;
  bound: number;
  settings: { gap: number };
  deadline: number;
  options: { signal?: AbortSignal };
}

/** Says why a search should end now, if it should. A method also ends when it has nothing left to try. */
export type StoppingRule = (state: SearchState) => StopReason | false | undefined;

/** The plan is good enough. */
export const RULES_OF_QUALITY: StoppingRule[] = [
  ({ cost, bound }) => (bound === Infinity || isWithin(PROOF_TOLERANCE, cost, bound)) && "proof",
  ({ cost, bound, settings }) => isWithin(settings.gap, cost, bound) && "gap",
];

/** These come from outside, so a search that they end need not repeat. */
export const RULES_OF_TIME: StoppingRule[] = [
  ({ options }) => options.signal?.aborted && "interrupt",
  ({ deadline }) => Date.now() >= deadline && "time-limit",
];

export function firstToFire(rules: readonly StoppingRule[], state: SearchState): StopReason | undefined {
  return rules.map((rule) => rule(state)).find(Boolean) || undefined;
}
