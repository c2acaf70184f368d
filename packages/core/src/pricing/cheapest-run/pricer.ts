import type { Instance } from "../../instance/instance.js";
import { byMaterial, stockFor } from "../../instance/materials.js";
import { columnKey } from "../../patterns/column.js";
import { longestRun, type Pattern, patternTotal } from "../../patterns/pattern.js";
import { CoverSearch } from "./cover-search.js";

/**
 * What patterns are priced against. A unit's price is the instance's unit cost, plus its pieces at `prices`,
 * plus its set-up spread over the longest run that the stock and the product's `cap` allow.
 */
export interface PriceList {
  /** Of one piece of each item. Never negative. */
  prices: ArrayLike<number>;
  stock: ArrayLike<number>;
  setupCost: number;
  setupCostPerItem: number;
  /** Only patterns whose unit price is below `worth` are wanted. `cap` is at least 1. */
  bids: readonly Bid[];
}

export interface Bid {
  product: number;
  worth: number;
  cap: number;
}

export interface Quote {
  product: number;
  pattern: Pattern;
  unitPrice: number;
}

export interface Pricing {
  /** For each bid, a unit price that none of its patterns is below. */
  floors: number[];
  /** The cheapest pattern found for each bid, then others that share few items. */
  quotes: Quote[];
}

/** Prices within this relative distance count as equal, so that the search does not wander among ties. */
const TIE = 1e-10;
const STEPS_PER_COPY = 16;
/** An extra column must gain this share of what its lower bound promises. More gives fewer, better columns. */
const EXTRA_COLUMN_GAIN = 0.25;

/** Finds the columns of least reduced cost when each pays a share of its set-up. A `Bid` holds a product's dual. */
export class Pricer {
  readonly #instance: Instance;
  readonly #search: CoverSearch;

  constructor(instance: Instance) {
    this.#instance = instance;
    this.#search = new CoverSearch(instance);
  }

  /** Grows with the time spent, but is the same on every machine. */
  get work(): number {
    return this.#search.work;
  }

  /** The floors are exact unless a bid takes more than `steps`, and valid even then. */
  cheapest(whole: PriceList, { extra = 0, steps = 2e6 } = {}): Pricing {
    const floors = new Map<Bid, number>();
    const quotes = this.#listsByMaterial(whole).flatMap((list) => {
      this.#load(list, steps);
      const starts = list.bids.map((bid) => this.#promisingStarts(list, bid));
      const found = list.bids.flatMap((bid, n) => {
        const { lowerBound, quote } = this.#cheapestFor(list, bid, starts[n], steps);
        floors.set(bid, lowerBound);
        return quote ?? [];
      });
      if (extra > 0) this.#addDiverse(list, starts, found, found.length + extra, steps);
      return found;
    });
    return { floors: whole.bids.map((bid) => floors.get(bid) as number), quotes };
  }

  /** Every minimal pattern below its bid's worth. Not `complete` when that is over `limit` patterns or `steps`. */
  all(whole: PriceList, { limit = 10_000, steps = 2e7 } = {}): { quotes: Quote[]; complete: boolean } {
    const quotes = new Map<string, Quote>();
    this.#search.stepsLeft = steps;
    for (const list of this.#listsByMaterial(whole)) {
      this.#load(list, Infinity);
      for (const bid of list.bids) {
        for (const { start } of this.#promisingStarts(list, bid)) {
          const complete = this.#explore(list, bid, start, bid.worth, (quote) => {
            quotes.set(columnKey(quote), quote);
            return quotes.size > limit ? -Infinity : bid.worth;
          });
          if (!complete || quotes.size > limit) return { quotes: [...quotes.values()], complete: false };
        }
      }
    }
    return { quotes: [...quotes.values()], complete: true };
  }

  /** Each material is a knapsack of its own. */
  #listsByMaterial(list: PriceList): PriceList[] {
    const { products } = this.#instance;
    return byMaterial(list.bids, (bid) => products[bid.product].material).map((bids) => ({
      ...list,
      bids,
      stock: stockFor(this.#instance, products[bids[0].product], list.stock),
    }));
  }

  #load({ prices, stock, bids }: PriceList, steps: number): void {
    this.#search.load({
      steps,
      prices,
      stock,
      wanted: bids.map(({ product, worth }) => ({ product, ceiling: worth - this.#instance.unitCost })),
      longestRun: Math.max(1, ...bids.map((bid) => bid.cap)),
    });
  }

  /** The copies that could end a wanted pattern, most promising first. */
  #promisingStarts(list: PriceList, { product, worth, cap }: Bid): Start[] {
    const starts: Start[] = [];
    const setup = list.setupCost + list.setupCostPerItem;
    this.#search.copies.forEach(({ run }, start) => {
      const lowerBound =
        this.#instance.unitCost + setup / Math.min(run, cap) + this.#search.leastPrice(product, start);
      if (lowerBound < worth) starts.push({ start, lowerBound });
    });
    return starts.sort((a, b) => a.lowerBound - b.lowerBound);
  }

  #cheapestFor(
    list: PriceList,
    bid: Bid,
    starts: Start[],
    steps: number,
  ): { lowerBound: number; quote?: Quote } {
    let best: Quote | undefined;
    const toBeat = (): number => (best ? best.unitPrice - this.#tie(best.unitPrice) : bid.worth);
    const keep = (quote: Quote): number => {
      best = quote;
      return toBeat();
    };
    this.#search.stepsLeft = steps;
    for (const { start, lowerBound } of starts) {
      if (lowerBound >= toBeat()) break;
      // Where the table is exact, a limit just above its figure leads straight to the pattern.
      const finished =
        this.#explore(list, bid, start, Math.min(toBeat(), lowerBound + this.#tie(lowerBound) / 2), keep) &&
        (lowerBound >= toBeat() || this.#explore(list, bid, start, toBeat(), keep));
      if (!finished) return { lowerBound: Math.min(lowerBound, toBeat()), quote: best };
    }
    return { lowerBound: toBeat(), quote: best };
  }

  /** Takes the bids in turn, and bars the items of each pattern found from the ones that follow. */
  #addDiverse(list: PriceList, starts: Start[][], quotes: Quote[], wanted: number, steps: number): void {
    const search = this.#search;
    const bar = ({ pattern }: Quote): void => {
      for (const item of pattern.items) if (list.stock[item] < Infinity) search.barred[item] = 1;
    };
    quotes.forEach(bar);
    const next = starts.map(() => 1);
    for (let failures = 0, open = true; open && quotes.length < wanted && failures < wanted; ) {
      open = false;
      list.bids.forEach((bid, n) => {
        while (next[n] < starts[n].length && search.barred[search.copies[starts[n][next[n]].start].item] > 0)
          next[n]++;
        if (next[n] >= starts[n].length) return;
        open = true;
        const { start, lowerBound } = starts[n][next[n]++];
        let best: Quote | undefined;
        search.stepsLeft = Math.min(steps, STEPS_PER_COPY * search.copies.length);
        this.#explore(list, bid, start, bid.worth - EXTRA_COLUMN_GAIN * (bid.worth - lowerBound), (quote) => {
          best = quote;
          return (lowerBound + quote.unitPrice) / 2 - this.#tie(lowerBound);
        });
        if (best) bar(quotes[quotes.push(best) - 1]);
        else failures++;
      });
    }
  }

  /** Visits the patterns that end in one copy and have a unit price below `limit`. */
  #explore(
    list: PriceList,
    { product, cap }: Bid,
    start: number,
    limit: number,
    visit: (quote: Quote) => number,
  ): boolean {
    const { unitCost } = this.#instance;
    const run = Math.min(cap, this.#search.copies[start].run);
    const overhead = unitCost + list.setupCost / run;
    let current = limit;
    return this.#search.explore({
      product,
      start,
      limit: limit - overhead,
      perItem: list.setupCostPerItem / run,
      visit(pattern: Pattern): number {
        const setup = list.setupCost + list.setupCostPerItem * pattern.items.length;
        const unitPrice =
          unitCost +
          patternTotal(pattern, list.prices) +
          setup / Math.min(cap, longestRun(pattern, list.stock));
        if (unitPrice < current) current = visit({ product, pattern, unitPrice });
        return current - overhead;
      },
    });
  }

  #tie(price: number): number {
    return TIE * (Math.abs(price) + Math.abs(this.#instance.unitCost)) + 1e-13;
  }
}

interface Start {
  start: number;
  lowerBound: number;
}
