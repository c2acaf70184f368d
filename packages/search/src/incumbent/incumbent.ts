export const MINIMISE = 1;
export const MAXIMISE = -1;
export type Sense = typeof MINIMISE | typeof MAXIMISE;

export interface IncumbentOptions<Plan> {
  /** Every plan's value is a multiple of this, so bounds round to one. 0 when there is no such number. */
  step: number;
  onPlan?(plan: Plan): void;
  onBound?(bound: number): void;
}

/** The best plan so far, and the best bound. */
export class Incumbent<Plan> {
  plan: Plan | undefined;
  /** Infinitely bad while there is no plan. */
  value: number;
  /** No plan is better. Infinitely bad once it is proven that there is no plan. */
  bound: number;

  constructor(
    private readonly sense: Sense,
    private readonly options: IncumbentOptions<Plan>,
  ) {
    this.value = sense * Infinity;
    this.bound = -sense * Infinity;
  }

  /** A better plan is at least this good. */
  get cutoff(): number {
    return this.value - this.sense * this.options.step;
  }

  get isOptimal(): boolean {
    return !this.canBeBeatenWithin(this.bound);
  }

  /** Whether plans with this bound on them could include a better one. */
  canBeBeatenWithin(bound: number): boolean {
    return this.sense * this.tighterOf(bound) < this.sense * this.value;
  }

  /** This bound, rounded to a step, or the incumbent's if that is tighter. */
  tighterOf(bound: number): number {
    const { sense } = this;
    const steps = (sense * bound) / this.options.step;
    // A bound that passes a step only by rounding error stays on that step.
    const rounded = this.options.step * Math.ceil(steps - 1e-7 - 1e-13 * Math.abs(steps));
    const tightened = Number.isFinite(steps) ? rounded : sense * bound;
    return tightened > sense * this.bound ? sense * tightened : this.bound;
  }

  /** A gain within rounding error does not count. */
  isBeatenBy(value: number): boolean {
    return this.sense * value + 1e-12 * Math.abs(value) < this.sense * this.value;
  }

  offer(plan: Plan, value: number): void {
    if (!this.isBeatenBy(value)) return;
    [this.plan, this.value] = [plan, value];
    this.options.onPlan?.(plan);
  }

  /** Takes a bound on all plans. */
  tighten(bound: number): void {
    if (this.tighterOf(bound) === this.bound) return;
    this.bound = this.tighterOf(bound);
    this.options.onBound?.(this.bound);
  }

  /** Takes a bound that holds only for plans better than the incumbent, as one from a pruned tree does. */
  tightenOverBetter(bound: number): void {
    this.tighten(this.sense * Math.min(this.sense * bound, this.sense * this.value));
  }
}
