import type { Target } from "../../instance/instance.js";
import type { Column } from "../../patterns/column.js";
import type { Pattern } from "../../patterns/pattern.js";

/** Asks for minimal patterns whose pieces, at these prices, cost less than their target's `value`. */
export interface PricingQuery {
  /** Of one piece of each item. None may be negative. */
  prices: Float64Array;
  stock: Float64Array;
  targets: readonly Target[];
  /** Added to the price of a whole pattern. It may not be negative, and Infinity bars the pattern. */
  surcharge?: (pattern: Pattern, product: number) => number;
  /** Added to the price too. Unlike a surcharge, these prune the search before a pattern is whole. */
  subsetCharges?: readonly SubsetCharge[];
}

/** The dual of a subset-row cut: a pattern pays `price`, never negative, for every two of its pieces among `items`. */
export interface SubsetCharge {
  items: readonly number[];
  price: number;
}

export type Cover = Column;

export interface CheapestCovers {
  /** The best column first, then others that lean on different items. */
  covers: Column[];
  /** No column's price over its value is less. At most 1, and valid even when the search was cut short. */
  leastRatio: number;
}

/** The items that are in stock, widest first. */
export interface PricedItems {
  widths: Float64Array;
  stock: Float64Array;
  prices: Float64Array;
}
