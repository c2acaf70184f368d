import type { Target } from "../instance/instance.js";
import type { Pattern } from "../patterns/pattern.js";

/** Asks for minimal patterns whose pieces, at these prices, cost less than their target's `value`. */
export interface PricingQuery {
  /** Of one piece of each item. None may be negative. */
  prices: Float64Array;
  stock: Float64Array;
  targets: readonly Target[];
  /** Added to the price of a whole pattern. It may not be negative, and Infinity bars the pattern. */
  surcharge?: (pattern: Pattern, product: number) => number;
}

/** A pattern, and the index of the target that it makes. */
export interface Cover {
  readonly pattern: Pattern;
  readonly product: number;
}

export interface CheapestCovers {
  /** The best buy first, then others that lean on different items. */
  covers: Cover[];
  /** No cover's price over its value is less. At most 1, and valid even when the search was cut short. */
  leastRatio: number;
}

/** The items that are in stock, widest first. */
export interface Goods {
  widths: Float64Array;
  stock: Float64Array;
  prices: Float64Array;
}
