import { type Lot, type ProprietyCheck, type SaaReport, type StopReason, unitsMade } from "@skive/core";
import type { JoiningSearch } from "@skive/search/internal";
import { CONFIDENCE } from "../statistics/estimates.js";
import { seekAnyPlan } from "./planning/last-resort.js";
import { cutBackTo } from "./planning/partial-plans.js";
import { type InnerLoopResult, makeProper } from "./pool/inner-loop.js";
import { PatternPool } from "./pool/pattern-pool.js";
import { Reference } from "./saa/reference.js";
import { type Candidate, replicate } from "./saa/replicate.js";
import { summarise } from "./saa/summary.js";
import type { TwoPhaseOptions } from "./settings.js";

export const STOP_REASONS: Record<InnerLoopResult["outcome"], StopReason> = {
  proper: "converged",
  "stock-exhausted": "stock-exhausted",
  stalled: "no-improvement",
  "cut-short": "time-limit",
};

/** The share of the time limit that the inner loop leaves for a last round. */
const ROUND_TIME_SHARE = 0.4;

/** The paper's Algorithm 1. */
export class OuterLoop {
  readonly #pool: PatternPool;
  readonly #report: SaaReport;
  /** The best valid plan from the pool, which each round starts from. */
  #start: { lots: readonly Lot[]; cost: number } | undefined;

  constructor(
    private readonly search: JoiningSearch,
    options: TwoPhaseOptions,
  ) {
    this.#pool = new PatternPool(search, options);
    const { replications, sampleSize, referenceSize } = this.#pool.parameters;
    const generator = options.patternGenerator ? "custom" : this.#pool.parameters.generator;
    const sizes = { replications, sampleSize, referenceSize, poolSize: 0, evaluations: 0 };
    this.#report = { ...sizes, confidence: CONFIDENCE, generator, rounds: [] };
    search.saa = this.#report;
  }

  async run(): Promise<StopReason> {
    const { search } = this;
    const { instance, secondStage } = search;
    this.#announce("generating patterns");
    await this.#pool.fill();
    const reason =
      instance.goal === "max-output"
        ? STOP_REASONS[(await this.#makeProper(secondStage.curves.map((curve) => curve.most))).outcome]
        : await this.#iterate();
    this.#announce("finishing");
    return search.stopReason ?? reason;
  }

  async #iterate(): Promise<StopReason> {
    const { search } = this;
    const { referenceSize, scenarioSeed = search.settings.seed, maxRounds } = this.#pool.parameters;
    const reference = new Reference(search, referenceSize, scenarioSeed);
    let targets = await this.#round(reference);
    let solvedPoolSize = -1;
    for (let round = 2; round <= maxRounds && !search.cutShortBy; round++) {
      const { outcome, checks } = await this.#makeProper(targets);
      if (!this.#start && !search.cutShortBy) this.#borrowPlan();
      // The same pool on the same samples has the same optimum, so the targets could not change either.
      if (this.#pool.size === solvedPoolSize || !this.#start) return STOP_REASONS[outcome];
      solvedPoolSize = this.#pool.size;
      const previous = targets;
      targets = await this.#round(reference, checks);
      const covered = targets.every((target, k) => target <= previous[k]);
      if (outcome !== "proper" || covered || search.stopReason) return STOP_REASONS[outcome];
    }
    return "round-limit";
  }

  /** The SAA submodule, which returns the targets U. With no checks before it, it is the relaxed round. */
  async #round(reference: Reference, proprietyChecks?: ProprietyCheck[]): Promise<number[]> {
    const { search } = this;
    const { instance } = search;
    const { rounds, replications } = this.#report;
    const relaxed = !proprietyChecks;
    const stock = relaxed ? instance.stock.map(() => Infinity) : instance.stock;
    const pool = { instance: { ...instance, stock }, patterns: this.#pool.patterns };
    const onBatch = (solved: number): void =>
      this.#announce(`round ${rounds.length + 1}: ${solved} of ${replications} samples solved`);
    onBatch(0);
    const candidates = await replicate(search, this.#pool.parameters, pool, onBatch, this.#start?.lots);
    if (!relaxed) for (const { lots } of candidates) this.#consider(lots);

    const targets = this.#targets(candidates, reference);
    if (candidates.length < 2) return targets;
    const summary = summarise(instance, candidates, reference);
    const history = { relaxed, poolSize: this.#pool.size, proprietyChecks: proprietyChecks ?? [] };
    rounds.push({ ...history, ...summary, targets, seconds: search.seconds });
    search.report();
    return targets;
  }

  /** U_k = max_m X_k^m + step_k. Where the samples could say nothing, it is the most that could be worth making. */
  #targets(candidates: readonly Candidate[], reference: Reference): number[] {
    const { instance, problem, secondStage, causes } = this.search;
    const made = candidates.map(({ lots }) => unitsMade(instance, lots));
    return secondStage.curves.map(({ most }, k) => {
      if (causes.some((cause) => cause.product === problem.products[k].id)) return 0;
      if (made.length === 0 || this.#pool.patternsFor(k).length === 0) return most;
      const step = Math.ceil(this.#pool.parameters.stepSize * reference.spreadOf(k));
      return Math.max(...made.map((units) => units[k])) + step;
    });
  }

  #makeProper(targets: readonly number[]): Promise<InnerLoopResult> {
    const { instance, secondStage, settings } = this.search;
    const useful = secondStage.curves.map((curve) => curve.most);
    return makeProper(this.search, this.#pool, targets, {
      secondsToSpare: instance.goal === "least-cost" ? ROUND_TIME_SHARE * settings.timeLimit : 0,
      onCheck: (lots) => {
        this.#consider(cutBackTo(useful, lots));
        this.#announce(`checking a pool of ${this.#pool.size} patterns`);
      },
    });
  }

  /** The pool has not met the service levels, so it takes in the patterns of any plan that does. */
  #borrowPlan(): void {
    const { search } = this;
    if (!search.plan) seekAnyPlan(search, this.#pool.patterns);
    if (!search.plan) return;
    this.#pool.add(search.plan.map((lot) => lot.pattern));
    this.#consider(search.plan);
  }

  #consider(lots: readonly Lot[]): void {
    const cost = this.search.costOf(lots);
    if (cost < (this.#start?.cost ?? Infinity)) this.#start = { lots, cost };
    this.search.offer(lots);
  }

  #announce(stage: string): void {
    this.#report.poolSize = this.#pool.size;
    this.#report.evaluations = this.#pool.evaluations;
    this.search.report(stage);
  }
}
