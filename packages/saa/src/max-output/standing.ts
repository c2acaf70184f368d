import type { Instance, Lot } from "@skive/core";
import { planValue, type Reduction, reduce } from "./reduction/reduce.js";
import { simpleBound } from "./simple-bounds.js";

/** Hears of each better plan and bound, in the original instance's terms. */
export interface Listener {
  onPlan?(lots: Lot[]): void;
  onBound?(output: number): void;
}

/** The best plan and bound for an instance, held in the terms of its reduction. More is better. */
export class Standing {
  readonly #listener: Listener;
  readonly #reduction: Reduction;
  readonly instance: Instance;
  plan: readonly Lot[] = [];
  value = 0;
  bound = Infinity;

  constructor(original: Instance, listener: Listener = {}) {
    this.#listener = listener;
    this.#reduction = reduce(original);
    this.instance = this.#reduction.instance;
    this.limit(simpleBound(this.instance, this.instance.stock));
    listener.onPlan?.(this.originalPlan);
  }

  get originalPlan(): Lot[] {
    return this.#reduction.restore(this.plan);
  }

  /** No better plan is worth less. */
  get aim(): number {
    return this.#reduction.isWhole ? this.value + 1 : this.value;
  }

  get isSettled(): boolean {
    return !this.canBeBeatenWithin(this.bound);
  }

  /** The most that a plan within this bound can be worth. */
  round(bound: number): number {
    return this.#reduction.isWhole ? Math.floor(bound + 1e-9) : bound;
  }

  canBeBeatenWithin(bound: number): boolean {
    return Math.min(this.bound, this.round(bound)) > this.value;
  }

  offer(lots: readonly Lot[]): void {
    const value = planValue(this.instance, lots);
    if (value <= this.value) return;
    this.plan = lots;
    this.value = value;
    this.#listener.onPlan?.(this.originalPlan);
  }

  /** Takes a bound on the plans that are better than the best so far. */
  limit(bound: number): void {
    const rounded = Math.max(this.value, this.round(bound));
    if (!(rounded < this.bound)) return;
    this.bound = rounded;
    this.#listener.onBound?.(this.#reduction.outputOf(rounded));
  }
}
