import type { Problem, Result } from "@skive/core";
import { partWayTo, secondsUntil } from "@skive/search/internal";
import type { SolveOptions, SolveSettings } from "../solve/settings.js";
import { solveFrom } from "../solve/solve.js";

/** However poor the plan, its variants are solved to within this. */
const WIDEST_GAP = 0.01;

/** Thrown when the time is up or the signal has fired. The question in hand is given up, and earlier ones stand. */
export class InquiryEnded extends Error {}

/** A problem and its best plan, and the means to solve variants of it within one time limit. */
export class Inquiry {
  /** The clock has changed some answer. */
  cutShort = false;
  #questionDeadline: number;

  /** `deadline` is a `Date.now()` value. */
  constructor(
    readonly problem: Problem,
    readonly plan: Result & { objective: number },
    readonly options: SolveOptions & { seed: number },
    private readonly deadline: number,
  ) {
    this.#questionDeadline = deadline;
  }

  /** No plan for the problem costs less. */
  get costBound(): number {
    return this.plan.bound ?? 0;
  }

  /** Of the question in hand. */
  get secondsLeft(): number {
    return secondsUntil(this.#questionDeadline);
  }

  /** Gives the next question this share of the time that is left. What it does not use passes on. */
  beginQuestion(share: number): void {
    this.#questionDeadline = partWayTo(this.deadline, share);
  }

  /**
   * Shares the question's time evenly, then gives what is left over to the solves that the clock cut short.
   * Each starts from the plan or the variant before. It stops at the plan's gap, as nothing finer can be told,
   * or at `gapEnough` if that is wider.
   */
  async solveAll(variants: readonly Problem[], gapEnough = 0): Promise<Result[]> {
    const gap = Math.min(Math.max(this.plan.gap ?? 0, gapEnough), WIDEST_GAP);
    const results: Result[] = [];
    for (const [n, variant] of variants.entries()) {
      const timeLimit = this.secondsLeft / (variants.length - n);
      results.push(await this.#solve(variant, { gap, timeLimit }, [this.plan, ...results.slice(-1)]));
    }

    const cut = Array.from(results.keys()).filter((n) => results[n].stoppedBy === "time-limit");
    for (const [place, n] of cut.entries()) {
      const timeLimit = this.secondsLeft / (cut.length - place);
      const starts = [this.plan, ...results.slice(Math.max(0, n - 1), n + 1)];
      if (timeLimit > 2 * results[n].seconds)
        results[n] = await this.#solve(variants[n], { gap, timeLimit }, starts);
    }
    this.cutShort ||= results.some((result) => result.stoppedBy === "time-limit");
    return results;
  }

  /** Owes nothing to the plan, and is solved as well as the plan was. */
  async solveAfresh(variant: Problem): Promise<Result> {
    const result = await this.#solve(variant, { timeLimit: this.secondsLeft }, []);
    this.cutShort ||= result.stoppedBy === "time-limit";
    return result;
  }

  async #solve(variant: Problem, until: SolveSettings, starts: Result[]): Promise<Result> {
    const { signal } = this.options;
    // Quick solves never pause, so an abort needs this turn of the event loop to arrive.
    if (signal) await new Promise((resume) => setTimeout(resume));
    if (Date.now() >= this.deadline) throw new InquiryEnded();
    const result = await solveFrom(starts, variant, { ...this.options, ...until });
    if (signal?.aborted) throw new InquiryEnded();
    return result;
  }
}
