import {
  type Lot,
  leastPassing,
  longestRun,
  type Pattern,
  patternKey,
  setupCostOf,
  unitCostOf,
} from "@skive/core";
import { takeFrom } from "@skive/core/internal";
import type { Part } from "./part.js";
import { costAt } from "./sketch.js";

export interface DraftLot extends Lot {
  readonly key: string;
  readonly unitCost: number;
}

/** A plan under edit, which keeps its stock, quantities and cost up to date. */
export class Draft {
  lots: DraftLot[] = [];
  readonly left: Float64Array;
  readonly made: number[];
  /** How many lots use each pattern. */
  readonly #uses = new Map<string, number>();

  constructor(readonly part: Part) {
    this.left = part.instance.stock.slice();
    this.made = part.curves.map(() => 0);
    for (const lot of part.lots) this.add(lot);
  }

  get cost(): number {
    const { instance, curves } = this.part;
    let cost = 0;
    for (let k = 0; k < curves.length; k++) cost += costAt(curves[k], this.made[k]);
    for (const lot of this.lots)
      cost += lot.repeat * lot.unitCost + setupCostOf(instance, lot.pattern) / (this.#uses.get(lot.key) ?? 1);
    return cost;
  }

  get setupsLeft(): number {
    return this.part.instance.maxSetups - this.#uses.size;
  }

  isSetUp(pattern: Pattern): boolean {
    return this.#uses.has(patternKey(pattern));
  }

  /** Units that the product lacks of its ideal. */
  need(product: number): number {
    return this.part.curves[product].ideal - this.made[product];
  }

  /** What `units` more of a product add to the second stage's cost. */
  recourseChange(product: number, units: number): number {
    const curve = this.part.curves[product];
    return costAt(curve, this.made[product] + units) - costAt(curve, this.made[product]);
  }

  add({ pattern, product, repeat }: Lot): void {
    const key = patternKey(pattern);
    const twin = this.#uses.has(key)
      ? this.lots.find((lot) => lot.key === key && lot.product === product)
      : undefined;
    if (twin) this.remove(twin);
    const lot = {
      pattern,
      product,
      repeat: repeat + (twin?.repeat ?? 0),
      key,
      unitCost: unitCostOf(this.part.instance, pattern),
    };
    this.lots.push(lot);
    this.#book(lot, 1);
  }

  remove(lot: DraftLot): void {
    this.lots.splice(this.lots.indexOf(lot), 1);
    this.#book(lot, -1);
  }

  changeSince(lots: readonly DraftLot[]): { removed: DraftLot[]; added: DraftLot[] } {
    const [before, after] = [new Set(lots), new Set(this.lots)];
    return {
      removed: lots.filter((lot) => !after.has(lot)),
      added: this.lots.filter((lot) => !before.has(lot)),
    };
  }

  /** Goes back to an earlier copy of `lots`. */
  restore(lots: DraftLot[]): void {
    const { removed, added } = this.changeSince(lots);
    for (const lot of added) this.#book(lot, -1);
    for (const lot of removed) this.#book(lot, 1);
    this.lots = lots;
  }

  /** How many more units of a product pay for themselves at this unit cost, up to `most`. */
  worthMaking(product: number, unitCost: number, most: number): number {
    return leastPassing(
      0,
      most,
      (units) =>
        this.recourseChange(product, units + 1) - this.recourseChange(product, units) + unitCost > -1e-9,
    );
  }

  /** Lengthens or shortens each run while that lowers the cost. */
  trimRuns(): void {
    for (const lot of [...this.lots]) {
      const { product, unitCost } = lot;
      const spare = leastPassing(
        0,
        lot.repeat,
        (units) =>
          this.recourseChange(product, -units - 1) - this.recourseChange(product, -units) - unitCost > -1e-9,
      );
      const change =
        spare > 0 ? -spare : this.worthMaking(product, unitCost, longestRun(lot.pattern, this.left));
      if (change === 0) continue;
      this.remove(lot);
      if (lot.repeat + change > 0) this.add({ ...lot, repeat: lot.repeat + change });
    }
  }

  #book({ pattern, product, repeat, key }: DraftLot, sign: number): void {
    takeFrom(this.left, pattern, sign * repeat);
    this.made[product] += sign * repeat;
    const uses = (this.#uses.get(key) ?? 0) + sign;
    if (uses > 0) this.#uses.set(key, uses);
    else this.#uses.delete(key);
  }
}
