import { leastPassing } from "@skive/core";
import type { StockBar } from "../model/instance.js";

/** The bars in stock that can hold a piece, cheapest by length first. It is asked about ever smaller pieces. */
export class Rack {
  readonly #ranked: number[] = [];
  #admitted = 0;

  constructor(
    private readonly bars: readonly StockBar[],
    private readonly stock: Float64Array,
  ) {}

  /** Among bars of one price the shortest come first, since the longer can serve more pieces. */
  cheapestFor(size: number, most: number): number[] {
    const { bars, stock } = this;
    const ranked = this.#ranked;
    const priceOf = (bar: number): number => bars[bar].cost / bars[bar].capacity;
    for (; this.#admitted < bars.length && bars[this.#admitted].capacity >= size; this.#admitted++) {
      const bar = this.#admitted;
      const isAfter = (at: number): boolean => at === ranked.length || priceOf(ranked[at]) >= priceOf(bar);
      if (stock[bar] > 0) ranked.splice(leastPassing(0, ranked.length, isAfter), 0, bar);
    }
    for (let at = 0; at < Math.min(most, ranked.length); ) {
      if (stock[ranked[at]] > 0) at++;
      else ranked.splice(at, 1);
    }
    return ranked.slice(0, most);
  }
}
