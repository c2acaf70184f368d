interface GapState {
  plan: unknown;
  cost: number;
  bound: number;
  spending: number;
  settings: { thorough?: boolean };
}

/** Shares of what the plan spends. A planner would not notice a smaller gap, nor wait for a smaller gain. */
const NOTICEABLE = { gap: 1e-4, gain: 1.5e-4 };
/** In a thorough search, a gain also counts when it is this share of the gap. */
const THOROUGH_GAIN = 0.005;
const USUAL_GAP = 0.004;

/** The work that may gain nothing: `usual` at the usual gap, and otherwise as the square of the gap, within limits. */
export interface IdleWork {
  least: number;
  usual: number;
  most: number;
}

/** Whether the gap is one that a planner would notice, or the last digit was asked for. */
export function isGapWorthClosing(search: GapState): boolean {
  return (
    search.settings.thorough === true || !(search.cost - search.bound <= NOTICEABLE.gap * search.spending)
  );
}

/** Says when one kind of step no longer pays. It counts work and not seconds, so that a search repeats. */
export class Patience {
  work = 0;
  /** Since the last notable gain. */
  #idle = { work: 0, gain: 0 };

  /** `scale` multiplies the work allowed, to suit the problem's size. */
  constructor(
    private readonly search: GapState,
    private readonly allowed: IdleWork,
    private readonly scale: number,
  ) {}

  get remains(): boolean {
    const { search, scale } = this;
    const { least, usual, most } = this.allowed;
    const idle = this.#idle.work;
    // A thorough search also waits as long as it took to reach its last gain.
    if (search.settings.thorough) return idle < scale * most + (this.work - idle);
    const gap = search.plan ? (search.cost - search.bound) / search.spending : Infinity;
    const allowed = Math.max(least, Math.min(most, usual * (gap / USUAL_GAP) ** 2));
    // A large problem gains in many small steps, so a part of the work allowed shows what the whole would bring.
    const isOnPace = idle < allowed / scale || this.#idle.gain * scale * allowed > idle * this.#notableGain;
    return isGapWorthClosing(search) && idle < scale * allowed && isOnPace;
  }

  /** Takes a step, which returns its work, and notes how far that narrowed the gap. */
  async spend(step: () => Promise<number>): Promise<void> {
    const { search } = this;
    const before = search.cost - search.bound;
    const work = await step();
    const gap = search.cost - search.bound;
    this.work += work;
    this.#idle = { work: this.#idle.work + work, gain: this.#idle.gain + (gap < before ? before - gap : 0) };
    if (this.#idle.gain > this.#notableGain) this.#idle = { work: 0, gain: 0 };
  }

  get #notableGain(): number {
    const { cost, bound, spending, settings } = this.search;
    return Math.min(
      NOTICEABLE.gain * spending,
      settings.thorough ? THOROUGH_GAIN * (cost - bound) : Infinity,
    );
  }
}
