import type { Instance, Lot, Random } from "@skive/core";
import { Incumbent, type IncumbentOptions, MAXIMISE } from "@skive/search/internal";
import type { MipSolver } from "@skive/solver-adapters";
import { type Presolved, planValue, presolve } from "../presolve/presolve.js";
import { simpleBound } from "./simple-bounds.js";

/** A long job. It yields wherever it may be paused or abandoned. */
export type Steps<Result = void> = Generator<void, Result, void>;

export interface Resources {
  solver: MipSolver;
  deadline: number;
  random: Random;
}

/** What the steps of one max-output search share. `instance` and `incumbent` are those of the presolved problem. */
export class Context {
  readonly instance: Instance;
  readonly incumbent: Incumbent<readonly Lot[]>;
  readonly #presolved: Presolved;

  /** `listener` hears of each better plan and bound, in the original instance's terms. */
  constructor(
    original: Instance,
    readonly resources: Resources,
    listener: Omit<IncumbentOptions<Lot[]>, "step"> = {},
  ) {
    const presolved = presolve(original);
    this.#presolved = presolved;
    this.instance = presolved.instance;
    this.incumbent = new Incumbent(MAXIMISE, {
      step: presolved.isWhole ? 1 : 0,
      onPlan: (lots) => listener.onPlan?.(presolved.restore(lots)),
      onBound: (bound) => listener.onBound?.(presolved.outputOf(bound)),
    });
    this.incumbent.tighten(simpleBound(this.instance, this.instance.stock));
    this.offer([]);
  }

  get plan(): readonly Lot[] {
    return this.incumbent.plan ?? [];
  }

  get originalPlan(): Lot[] {
    return this.#presolved.restore(this.plan);
  }

  offer(lots: readonly Lot[]): void {
    this.incumbent.offer(lots, planValue(this.instance, lots));
  }
}
