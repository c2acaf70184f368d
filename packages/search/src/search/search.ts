import {
  type Cause,
  Evaluator,
  goalOf,
  type Problem,
  type Product,
  type Result,
  type RiskAversion,
  riskSample,
  type SaaReport,
  type SecondStage,
  type StopReason,
} from "@skive/core";
import { valueStep } from "@skive/core/internal";
import type { MipSolver } from "@skive/solver-adapters";
import { Incumbent, MINIMISE } from "../incumbent/incumbent.js";
import { secondsUntil } from "../stopping/clock.js";
import { firstToFire, RULES_OF_QUALITY, RULES_OF_TIME } from "../stopping/rules.js";
import type { TaskKind } from "../tasks/executor.js";
import { DEFAULT_SETTINGS, type SearchOptions, type SearchSettings, withDefaults } from "./options.js";
import { verified, type WrittenPlan } from "./verified.js";

const PAUSE_EVERY_MS = 50;

/**
 * What every method works within: the incumbent, the stopping rules, progress and threads. A subclass says what a
 * plan is. It always minimises, so for max output `cost` and `bound` are minus the output.
 */
export abstract class Search<Plan = unknown> {
  readonly #began = performance.now();
  readonly #incumbent: Incumbent<Plan>;
  #lastPause = this.#began;
  #stage = "starting";

  readonly settings: SearchSettings & Required<Omit<SearchSettings, "risk" | "thorough">>;
  readonly solver: MipSolver;
  readonly deadline: number;
  readonly evaluator: Evaluator;
  readonly risk: RiskAversion | undefined;
  readonly causes: Cause[] = [];
  abstract readonly secondStage: SecondStage;
  /** A bound on expected cost alone, for when `cost` and `bound` are those of a risk-averse mix. */
  expectedCostBound = -Infinity;
  /** The method left work undone that `thorough` would do. */
  stoppedEarly = false;
  saa: SaaReport | undefined;
  /** Awaited before a step that holds the thread for long, so that searches which share it can go first. */
  awaitTurn: () => Promise<void> = async () => {};

  constructor(
    readonly problem: Problem,
    readonly options: SearchOptions,
  ) {
    this.settings = withDefaults(options, DEFAULT_SETTINGS);
    this.solver = options.solver;
    this.deadline = Date.now() + this.settings.timeLimit * 1000;
    this.evaluator = new Evaluator(problem);
    this.risk = options.risk && { ...options.risk, sample: riskSample(problem, this.settings.seed) };
    const step =
      goalOf(problem) === "max-output" ? valueStep(problem.products.map(({ value = 1 }) => value)) : 0;
    const report = (): void => this.report();
    this.#incumbent = new Incumbent(MINIMISE, { step, onPlan: report, onBound: report });
  }

  /** A plan's exact cost, or Infinity when it breaks a rule that ties its runs together, such as the stock. */
  abstract costOf(plan: Plan): number;
  abstract write(plan: Plan): WrittenPlan;
  /** The inverse of `write`, for a valid plan. */
  abstract read(plan: WrittenPlan): Plan;

  get plan(): Plan | undefined {
    return this.#incumbent.plan;
  }

  get cost(): number {
    return this.#incumbent.value;
  }

  get bound(): number {
    return this.#incumbent.bound;
  }

  /** The sum that a gain is measured against. */
  get spending(): number {
    return Math.abs(this.cost);
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  get secondsLeft(): number {
    return secondsUntil(this.deadline);
  }

  get stopReason(): StopReason | undefined {
    return firstToFire(RULES_OF_QUALITY, this) ?? this.cutShortBy;
  }

  get cutShortBy(): StopReason | undefined {
    return firstToFire(RULES_OF_TIME, this);
  }

  /** Keeps the plan if it is the best so far, and says whether it was. */
  offer(plan: Plan): boolean {
    const cost = this.costOf(plan);
    if (!this.#incumbent.isBeatenBy(cost)) return false;
    const tidied = this.tidy(plan);
    const tidiedCost = tidied === plan ? cost : this.costOf(tidied);
    this.#incumbent.offer(tidiedCost <= cost ? tidied : plan, Math.min(tidiedCost, cost));
    return true;
  }

  /** As `offer`, for a plan that need not be valid for this problem. */
  offerWritten(plan: WrittenPlan): void {
    if (this.evaluator.evaluate(plan.runs, plan.cuts).faults.length === 0) this.offer(this.read(plan));
  }

  /** Takes a value that no plan, of any patterns, can cost less than. */
  raiseBound(bound: number): void {
    this.#incumbent.tighten(bound);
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

  /** The incumbent, verified and priced afresh from the problem as the user gave it. */
  result(stoppedBy: StopReason): Result {
    const { plan, causes, settings, solver, seconds, saa } = this;
    const { method, seed } = settings;
    return {
      ...verified(this, plan === undefined ? undefined : this.write(plan), stoppedBy),
      ...{ causes: [...causes], method, solver: solver.name, seed, seconds },
      ...(this.stoppedEarly && stoppedBy === "no-improvement" && { stoppedEarly: true }),
      ...(saa && { saa: structuredClone(saa) }),
    };
  }

  /** A plan that is no dearer, and that a planner would prefer. */
  protected tidy(plan: Plan): Plan {
    return plan;
  }

  /** Takes what is known before the search: for each product, why it cannot be made, if it cannot. */
  protected noteObstacles(obstacles: readonly (Cause | undefined)[]): void {
    for (const [k, obstacle] of obstacles.entries()) {
      const { least } = this.secondStage.curves[k];
      if (obstacle) this.causes.push(obstacle);
      if (least === 0 || (!obstacle && least < Infinity)) continue;
      this.causes.push(missedServiceLevel(this.problem.products[k], least));
      this.#incumbent.bound = Infinity;
    }
  }
}

function missedServiceLevel({ id, serviceLevel }: Product, least: number): Cause {
  const reason =
    least === Infinity ? "its yield is too often too low, however many are made" : `it needs ${least} units`;
  const message = `${id} cannot meet its serviceLevel of ${serviceLevel}: ${reason}.`;
  return { product: id, rule: "serviceLevel", message };
}
