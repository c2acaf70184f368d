import { canMake, isProper, type Pattern, patternKey, patternOfCounts } from "@skive/core";
import type { Search } from "../../search/search.js";
import type { TwoPhaseParameters } from "../settings.js";
import { generateWith, type SwarmInput, swarmTask } from "./swarm-task.js";

/** The most that one run of the generator adds. */
const PATTERNS_PER_RUN = 20;

/** The paper's pool: every pattern found so far, for any product. */
export class PatternPool {
  readonly patterns: Pattern[] = [];
  readonly #keys = new Set<string>();
  #generation = 0;
  evaluations = 0;

  constructor(
    private readonly search: Search,
    private readonly parameters: TwoPhaseParameters,
  ) {}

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

  /** Runs the generator for each product, on the stock given for it. Returns the products that gained nothing. */
  async grow(products: readonly number[], stockFor: (product: number) => Float64Array): Promise<number[]> {
    const { search, parameters } = this;
    const { instance, deadline, settings, options } = search;
    const shared = { instance, deadline, parameters, seed: settings.seed, generation: this.#generation++ };
    const inputs = products.map(
      (product): SwarmInput => ({
        ...shared,
        product,
        stock: stockFor(product),
        count: PATTERNS_PER_RUN,
        known: this.patternsFor(product),
      }),
    );
    const own = options.patternGenerator;
    const outputs = own
      ? inputs.map((input) => generateWith(own, input))
      : await search.runAll(swarmTask, inputs);
    for (const [n, { patterns, evaluations }] of outputs.entries()) {
      this.add(own ? patterns.map((pattern) => this.#checked(pattern, products[n])) : patterns);
      this.evaluations += evaluations;
    }
    return products.filter((_, n) => !outputs[n]?.patterns.length);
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
