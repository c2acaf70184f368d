import {
  type Instance,
  type Lot,
  patternOf,
  patternTotal,
  pieceCount,
  type Random,
  repairToMinimal,
} from "@skive/core";
import type { Steps } from "../nodes/context.js";
import { bestSwap, type Unit } from "./best-swap.js";
import { type Bundle, bundlesOf } from "./bundles.js";
import { bestColumn } from "./greedy.js";
import { Shelf } from "./shelf.js";

const MOST_UNITS = 600;
const MOST_PIECES_PER_UNIT = 60;
const MOST_BUNDLES_PER_UNIT = 30;
const MOST_SHELF_ITEMS = 14;
const MOST_COPIES = 3;
const MOST_CANDIDATES = 120;
/** A changed unit rests for a random number of turns, up to this share of the units. */
const REST_SHARE = 0.3;
/** A run ends after this many times its patience, however well it goes. */
const LONGEST_RUN = 4;
/** In swaps weighed. */
const WORK_PER_TURN = 200;
const WORK_PER_CANDIDATE = 10;

/**
 * Tabu search on a plan. Each turn swaps a few pieces between one unit and the shelf, choosing the swap that
 * frees most width or loses least, until the shelf has gathered enough for another unit.
 */
export class SwapSearch {
  readonly #shelf: Shelf;
  readonly #units: Unit[] = [];
  readonly #untouched: Lot[] = [];
  #turn = 0;
  #work = 0;
  /** The value added so far. */
  gain = 0;

  constructor(
    readonly instance: Instance,
    stock: Float64Array,
    lots: readonly Lot[],
    readonly random: Random,
  ) {
    this.#shelf = new Shelf(instance.widths, stock);
    for (const lot of lots) this.#shelf.take(lot.pattern, lot.repeat);
    // Half the places go to the units with most trim, and the rest to as many different patterns as possible.
    const trimOf = (lot: Lot): number =>
      patternTotal(lot.pattern, instance.widths) - instance.products[lot.product].width;
    const ranked = lots.map((lot) => ({ lot, trim: trimOf(lot) })).sort((a, b) => b.trim - a.trim);
    for (const [rank, { lot }] of ranked.entries()) {
      const places = MOST_UNITS - this.#units.length;
      const share = Math.max(places - MOST_UNITS / 2, Math.floor(places / (lots.length - rank) + random()));
      const opened = pieceCount(lot.pattern) > MOST_PIECES_PER_UNIT ? 0 : Math.min(lot.repeat, share);
      for (let copy = 0; copy < opened; copy++) this.#open(lot);
      if (opened < lot.repeat) this.#untouched.push({ ...lot, repeat: lot.repeat - opened });
    }
  }

  get lots(): Lot[] {
    const { instance } = this;
    return this.#untouched.concat(
      this.#units.map(({ pieces, product }) => ({
        pattern: repairToMinimal(instance, patternOf(pieces), instance.products[product]),
        product,
        repeat: 1,
      })),
    );
  }

  /** Runs until it has gained `wanted`, or has weighed `patience` swaps since the shelf was last at its widest. */
  *run(wanted: number, patience: number): Steps {
    const narrowest = Math.min(...this.instance.products.map((product) => product.width));
    let widest = 0;
    const end = this.#work + LONGEST_RUN * patience;
    for (let until = this.#work + patience; this.gain < wanted && this.#work < Math.min(until, end); ) {
      const { width } = this.#shelf;
      if (width > widest) [widest, until] = [width, this.#work + patience];
      if (width >= narrowest && this.#addUnit()) widest = 0;
      else this.#swap();
      this.#work += WORK_PER_TURN;
      if (++this.#turn % 64 === 0) yield;
    }
  }

  #addUnit(): boolean {
    const column = bestColumn(this.instance, this.#shelf, 0);
    if (!column) return false;
    this.#shelf.take(column.pattern, 1);
    const lot = { ...column, repeat: 1 };
    if (pieceCount(column.pattern) > MOST_PIECES_PER_UNIT) this.#untouched.push(lot);
    else this.#open(lot);
    this.gain += this.instance.products[column.product].value;
    return true;
  }

  #open({ pattern, product }: Lot): void {
    const pieces = pattern.items.flatMap((item, n) => Array<number>(pattern.counts[n]).fill(item));
    const trim = patternTotal(pattern, this.instance.widths) - this.instance.products[product].width;
    this.#units.push({ product, pieces, trim, bundles: this.#bundlesOf(pieces), restsUntil: 0 });
  }

  #bundlesOf(pieces: number[]): Bundle[] {
    return bundlesOf(pieces, this.instance.widths, MOST_BUNDLES_PER_UNIT);
  }

  #swap(): void {
    const candidates = this.#candidates();
    const awake = this.#units.filter((unit) => unit.restsUntil <= this.#turn);
    const { swap, weighed } = bestSwap(awake, candidates, this.instance.products, this.random);
    this.#work += weighed + WORK_PER_CANDIDATE * candidates.length;
    if (!swap) return;
    const { unit, out, into } = swap;
    for (const item of out.pieces) {
      unit.pieces.splice(unit.pieces.indexOf(item), 1);
      this.#shelf.add(item, 1);
    }
    for (const item of into.pieces) this.#shelf.add(item, -1);
    unit.pieces.push(...into.pieces);
    unit.pieces.sort((a, b) => a - b);
    unit.trim += into.width - out.width;
    unit.bundles = this.#bundlesOf(unit.pieces);
    unit.restsUntil = this.#turn + 2 + Math.floor(this.random() * this.#units.length * REST_SHARE);
  }

  /** The bundles of a few of the shelf's pieces, narrowest first. */
  #candidates(): Bundle[] {
    const { items, stock } = this.#shelf;
    const pieces: number[] = [];
    let places = MOST_SHELF_ITEMS;
    for (let at = 0; at < items.length; at++) {
      if (items.length - at > places && this.random() * (items.length - at) >= places) continue;
      places--;
      for (let copy = Math.min(stock[items[at]], MOST_COPIES); copy > 0; copy--) pieces.push(items[at]);
    }
    return bundlesOf(pieces, this.instance.widths, MOST_CANDIDATES).sort((a, b) => a.width - b.width);
  }
}
