import {
  type Cause,
  compile,
  createSecondStage,
  distinctPatterns,
  Evaluator,
  firstStageCost,
  greatestCommonDivisor,
  type Instance,
  type Lot,
  type Problem,
  type Result,
  type RiskAversion,
  riskSample,
  type SaaReport,
  type SecondStage,
  type StopReason,
  secondStageCost,
  stockLeft,
  unitsMade,
} from "@skive/core";
import type { MipSolver } from "@skive/solver-adapters";
import { findCauses } from "./causes.js";
import type { TaskKind } from "./executor.js";
import { isWithin, PROOF_TOLERANCE } from "./gap.js";
import type { SolveOptions } from "./options.js";
import { resultOf } from "./result-of.js";
import { type FullSettings, withDefaults } from "./settings.js";
import { withoutSpareUnits } from "./spare-units.js";

const PAUSE_EVERY_MS = 50;

/**
 * The state that every method shares: the best plan, the best bound, and when to stop.
 * It always minimises, so for max output `cost` and `bound` are minus the output.
 */
export class Search {
  readonly #began = performance.now();
  #lastPause = this.#began;
  #stage = "starting";
  readonly #outputStep: number;

  readonly settings: FullSettings;
  readonly solver: MipSolver;
  /** As a `Date.now()` value, which other threads can read too. */
  readonly deadline: number;
  readonly instance: Instance;
  readonly evaluator: Evaluator;
  readonly risk: RiskAversion | undefined;
  readonly secondStage: SecondStage;
  readonly causes: Cause[];

  plan: readonly Lot[] | undefined;
  cost = Infinity;
  /** Over all patterns. Infinity once it is proven that there is no plan. */
  bound = -Infinity;
  /** A bound on expected cost alone, for when `cost` and `bound` are those of a risk-averse mix. */
  expectedCostBound = -Infinity;
  saa: SaaReport | undefined;

  constructor(
    readonly problem: Problem,
    readonly options: SolveOptions,
  ) {
    this.settings = withDefaults(options);
    this.solver = options.solver;
    this.deadline = Date.now() + this.settings.timeLimit * 1000;
    this.instance = compile(problem);
    this.evaluator = new Evaluator(problem);
    this.risk = options.risk && { ...options.risk, sample: riskSample(problem, this.settings.seed) };
    this.secondStage = createSecondStage(problem, this.instance, {
      outlooks: this.evaluator.outlooks,
      risk: this.risk,
    });
    this.#outputStep = outputStep(this.instance);
    const { causes, infeasible } = findCauses(problem, this.instance, this.secondStage);
    this.causes = causes;
    if (infeasible) this.bound = Infinity;
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - Date.now()) / 1000;
  }

  /** Why the search should end now, if it should. */
  get stopReason(): StopReason | undefined {
    if (this.bound === Infinity || isWithin(PROOF_TOLERANCE, this.cost, this.bound)) return "proof";
    if (isWithin(this.settings.gap, this.cost, this.bound)) return "gap";
    return this.cutShortBy;
  }

  /** As `stopReason`, but only for the reasons that come from outside. */
  get cutShortBy(): StopReason | undefined {
    if (this.options.signal?.aborted) return "interrupt";
    return this.secondsLeft === 0 ? "time-limit" : undefined;
  }

  /** The exact cost of a plan, or Infinity when it overdraws the stock, misses a service level or has too many set-ups. */
  costOf(lots: readonly Lot[]): number {
    const { instance, secondStage } = this;
    const made = unitsMade(instance, lots);
    const allowed =
      made.every((units, k) => units >= secondStage.curves[k].least) &&
      stockLeft(instance, lots).every((left) => left >= 0) &&
      (lots.length <= instance.maxSetups || distinctPatterns(lots).length <= instance.maxSetups);
    return allowed ? firstStageCost(instance, lots) + secondStageCost(secondStage, made) : Infinity;
  }

  /** Keeps the plan if it is the best so far, and says whether it was. */
  offer(lots: readonly Lot[]): boolean {
    const plan = lots.filter((lot) => lot.repeat > 0);
    const cost = this.costOf(plan);
    if (!(cost + 1e-12 * Math.abs(cost) < this.cost)) return false;
    const lean =
      this.instance.goal === "least-cost" ? withoutSpareUnits(this.instance, this.secondStage, plan) : plan;
    const leanCost = lean === plan ? cost : this.costOf(lean);
    [this.plan, this.cost] = leanCost <= cost ? [lean, leanCost] : [plan, cost];
    this.report();
    return true;
  }

  /** Takes a value that no plan, of any patterns, can cost less than. */
  raiseBound(bound: number): void {
    const rounded = this.roundBound(bound);
    if (!(rounded > this.bound)) return;
    this.bound = rounded;
    this.report();
  }

  /** Output comes in multiples of the values' common divisor, so a bound on it rounds to one. */
  roundBound(bound: number): number {
    const step = this.#outputStep;
    if (step === 0 || !Number.isFinite(bound)) return bound;
    return step * Math.ceil(bound / step - 1e-7 - 1e-13 * Math.abs(bound / step));
  }

  /** Tells the caller where things stand. Give `stage` when a new one begins. */
  report(stage: string = this.#stage): void {
    this.#stage = stage;
    this.options.onProgress?.({ stage, result: this.result("running") });
  }

  /** Lets the event loop turn now and then, so that an abort can arrive. Await it in every long loop. */
  async pause(): Promise<void> {
    if (!this.options.signal || performance.now() - this.#lastPause < PAUSE_EVERY_MS) return;
    await new Promise((resume) => setTimeout(resume));
    this.#lastPause = performance.now();
  }

  /** Runs a batch on the executor's threads. Outputs are in the inputs' order; after an abort there are none. */
  async runAll<Input, Output>(kind: TaskKind<Input, Output>, inputs: readonly Input[]): Promise<Output[]> {
    const { executor, signal } = this.options;
    const outputs: Output[] = [];
    try {
      if (executor)
        return (await Promise.all(
          inputs.map((input) => executor.run({ name: kind.name, input }, signal)),
        )) as Output[];
      for (const input of inputs) {
        await this.pause();
        signal?.throwIfAborted();
        outputs.push(kind.run(input, this.solver));
      }
      return outputs;
    } catch (error) {
      if (signal?.aborted) return [];
      throw error;
    }
  }

  result(stoppedBy: StopReason): Result {
    return resultOf(this, stoppedBy);
  }
}

/** 0 when the values have no common divisor at six decimal places, or the goal is cost. */
function outputStep({ goal, products }: Instance): number {
  const millionths = products.map(({ value }) => Math.round(value * 1e6));
  const exact = products.every(
    ({ value }, k) => Number.isSafeInteger(millionths[k]) && millionths[k] / 1e6 === value,
  );
  return goal === "max-output" && exact ? greatestCommonDivisor(millionths) / 1e6 : 0;
}
