import type { SubsetRowCut } from "@skive/column-generation/internal";
import { type Column, columnOf } from "../model/column.js";
import { firstFitting, rebateFor, type StockInstance } from "../model/instance.js";
import type { Knapsack, KnapsackTable } from "./knapsack-table.js";

/** The first try looks only this share of the way down from the table's bound, where the best most often is. */
const FIRST_REACH = 0.02;

export interface WalkRules {
  spareLimits: Float64Array;
  /** Columns that are not to be found. */
  barred: ReadonlyMap<string, unknown>;
  cuts: readonly SubsetRowCut[];
  cutDuals: Float64Array;
}

export interface WalkQuery {
  bar: number;
  /** Only a pattern worth more than this is of interest. */
  floor: number;
  /** The largest piece that the pattern must have, by its place in the knapsack. */
  lead?: number;
  mostSteps: number;
}

export interface Found {
  column: Column | undefined;
  /** No pattern is worth more. It is the column's own worth, or the floor, unless the steps ran out. */
  ceiling: number;
}

/** Exact pricing: a depth-first search over the patterns of a bar, cut short wherever the table rules out a better. */
export class PatternWalk {
  /** A caller may lower these, to keep a piece out of later patterns. */
  readonly copies: Float64Array;
  readonly #cutsOf: number[][];
  readonly #inCut: Float64Array;
  readonly #items: number[] = [];
  readonly #counts: number[] = [];
  #bar = 0;
  #floor = 0;
  #best: Column | undefined;
  #lastStep = 0;
  steps = 0;

  constructor(
    private readonly instance: StockInstance,
    private readonly knapsack: Knapsack,
    private readonly table: KnapsackTable,
    private readonly rules: WalkRules,
  ) {
    this.copies = knapsack.copies.slice();
    this.#cutsOf = instance.pieces.map(() => []);
    this.#inCut = new Float64Array(rules.cuts.length);
    for (const [n, dual] of rules.cutDuals.entries()) {
      if (dual > 0) for (const piece of rules.cuts[n]) this.#cutsOf[piece].push(n);
    }
  }

  /** The table's bound on the worth of a bar's patterns, or of those with this lead. */
  ceilingOf(bar: number, lead?: number): number {
    const { sizes, values, copies } = this.knapsack;
    const { capacity } = this.instance.bars[bar];
    if (lead === undefined) return this.table.at(0, capacity);
    if (sizes[lead] > capacity) return -Infinity;
    return values[lead] + this.table.at(copies[lead] > 1 ? lead : lead + 1, capacity - sizes[lead]);
  }

  /** The pattern whose pieces and rebate, less the duals of its cuts, are worth most. */
  best({ bar, floor, lead, mostSteps }: WalkQuery): Found {
    const { capacity } = this.instance.bars[bar];
    let ceiling = this.ceilingOf(bar, lead);
    this.#bar = bar;
    this.#best = undefined;
    if (ceiling <= floor) return { column: undefined, ceiling: floor };
    for (const aim of [ceiling - FIRST_REACH * (ceiling - floor), floor]) {
      this.#floor = aim;
      this.#lastStep = this.steps + mostSteps;
      this.#extend(lead ?? 0, lead === undefined ? this.copies.length : lead + 1, capacity, 0, 0);
      if (this.steps < this.#lastStep) ceiling = this.#floor;
      if (this.#best) break;
    }
    return { column: this.#best, ceiling };
  }

  #extend(from: number, end: number, room: number, worth: number, stretch: number): void {
    const { pieces, sizes, values } = this.knapsack;
    const { table, copies } = this;
    for (let n = firstFitting(this.knapsack.members, from, room); n < end; n++) {
      if (++this.steps >= this.#lastStep || worth + table.at(n, room) <= this.#floor) return;
      for (let count = Math.min(copies[n], Math.floor(room / sizes[n])); count > 0; count--) {
        const spare = room - count * sizes[n];
        const gross = worth + count * values[n];
        const rest = table.at(n + 1, spare);
        if (++this.steps >= this.#lastStep) return;
        if (gross + rest <= this.#floor) continue;
        const net = gross - this.#enterCuts(pieces[n], count);
        if (net + rest > this.#floor) {
          const reach = stretch + count * this.knapsack.members[n].stretch;
          this.#items.push(pieces[n]);
          this.#counts.push(count);
          this.#consider(spare, net, reach);
          this.#extend(n + 1, sizes.length, spare, net, reach);
          this.#items.pop();
          this.#counts.pop();
        }
        this.#enterCuts(pieces[n], -count);
      }
    }
  }

  #consider(spare: number, worth: number, stretch: number): void {
    const { instance, rules } = this;
    const total = worth + rebateFor(instance.job, instance.bars[this.#bar].credit, spare, stretch);
    if (total <= this.#floor || spare > rules.spareLimits[this.#bar]) return;
    const column = columnOf(instance, this.#bar, { items: [...this.#items], counts: [...this.#counts] });
    if (rules.barred.has(column.key)) return;
    this.#best = column;
    this.#floor = total;
  }

  /** Returns the duals of the pairs that these copies complete. */
  #enterCuts(piece: number, count: number): number {
    let price = 0;
    for (const cut of this.#cutsOf[piece]) {
      const before = this.#inCut[cut];
      this.#inCut[cut] += count;
      price += this.rules.cutDuals[cut] * (Math.floor((before + count) / 2) - Math.floor(before / 2));
    }
    return price;
  }
}
