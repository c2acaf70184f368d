import { canMake, isProper, type Pattern, patternKey, patternOfCounts } from "@skive/core";
import { stockFor } from "@skive/core/internal";
import { type JoiningSearch, withDefaults } from "@skive/search/internal";
import { DEFAULT_TWO_PHASE_SETTINGS, type TwoPhaseOptions, type TwoPhaseParameters } from "../settings.js";
import { generateWith, type SwarmInput, swarmTask } from "./swarm-task.js";

/** What to ask of one run of the generator. */
export type GeneratorCall = Pick<SwarmInput, "product" | "stock" | "count">;

const PATTERNS_PER_RUN = { least: 20, most: 200 };

/** The paper's pool: every pattern found so far, for any product. */
export class PatternPool {
  readonly patterns: Pattern[] = [];
  readonly parameters: TwoPhaseParameters;
  readonly #keys = new Set<string>();
  #generation = 0;
  evaluations = 0;

  constructor(
    private readonly search: JoiningSearch,
    private readonly options: TwoPhaseOptions,
  ) {
    this.parameters = withDefaults(options.twoPhase ?? {}, DEFAULT_TWO_PHASE_SETTINGS);
  }

  get size(): number {
    return this.patterns.length;
  }

  add(patterns: readonly Pattern[]): void {
    for (const pattern of patterns) {
      const key = patternKey(pattern);
      if (!this.#keys.has(key)) this.patterns.push(pattern);
      this.#keys.add(key);
    }
  }

  patternsFor(product: number): Pattern[] {
    const { instance } = this.search;
    return this.patterns.filter((pattern) => canMake(instance, pattern, instance.products[product]));
  }

  /** The first generation: from the whole stock, for every product. */
  async fill(): Promise<void> {
    const { products, stock } = this.search.instance;
    await this.grow(products.map((_, product) => ({ product, stock, count: 0 })));
  }

  /** Runs the generator once for each call, and returns the calls that gained nothing. */
  async grow(calls: readonly GeneratorCall[]): Promise<GeneratorCall[]> {
    const { search, parameters, options } = this;
    const { instance, deadline, settings } = search;
    const shared = { instance, deadline, parameters, seed: settings.seed, generation: this.#generation++ };
    const inputs = calls.map(
      ({ product, stock, count }): SwarmInput => ({
        ...shared,
        product,
        stock: stockFor(instance, instance.products[product], stock),
        count: Math.max(PATTERNS_PER_RUN.least, Math.min(PATTERNS_PER_RUN.most, count)),
        known: this.patternsFor(product),
      }),
    );
    const own = options.patternGenerator;
    const outputs = own
      ? inputs.map((input) => generateWith(own, input))
      : await search.runAll(swarmTask, inputs);
    for (const [n, { patterns, evaluations }] of outputs.entries()) {
      this.add(own ? patterns.map((pattern) => this.#checked(pattern, calls[n].product)) : patterns);
      this.evaluations += evaluations;
    }
    return calls.filter((_, n) => !outputs[n]?.patterns.length);
  }

  /** A program's own generator is not taken on trust. */
  #checked(given: Pattern, product: number): Pattern {
    const { instance, problem } = this.search;
    const pattern = patternOfCounts(given.items.map((item, n) => [item, given.counts[n]]));
    const whole = pattern.counts.every((count) => Number.isInteger(count) && count > 0);
    if (whole && isProper(instance, pattern, instance.products[product])) return pattern;
    const { id } = problem.products[product];
    throw new RangeError(
      `The pattern generator gave ${JSON.stringify(given)}, which is not a minimal pattern of ${id} within the stock.`,
    );
  }
}
