import type { SubsetCharge } from "./pricing-query.js";

/** What a growing pattern owes for pairs of pieces within subsets of the items. It only rises as pieces are added. */
export class PairCharges {
  /** For each item, the subsets that hold it. */
  readonly #subsetsOf: (number[] | undefined)[];
  readonly #prices: Float64Array;
  /** Whether the pattern holds a piece of each subset that is not yet paired. */
  readonly #odd: Uint8Array;

  /** Items are then named by their place in `items`. */
  constructor(charges: readonly SubsetCharge[], items: readonly number[]) {
    const subsetsOf = new Map<number, number[]>();
    for (const [subset, charge] of charges.entries()) {
      for (const item of charge.items) subsetsOf.set(item, [...(subsetsOf.get(item) ?? []), subset]);
    }
    this.#subsetsOf = items.map((item) => subsetsOf.get(item));
    this.#prices = Float64Array.from(charges, ({ price }) => price);
    this.#odd = new Uint8Array(charges.length);
  }

  /** What these pieces would add. */
  of(item: number, count: number): number {
    const subsets = this.#subsetsOf[item];
    let charge = 0;
    if (subsets) for (const n of subsets) charge += this.#prices[n] * Math.floor((this.#odd[n] + count) / 2);
    return charge;
  }

  /** Puts these pieces into the pattern, or takes them out again. */
  toggle(item: number, count: number): void {
    const subsets = this.#subsetsOf[item];
    if (subsets && count % 2 === 1) for (const n of subsets) this.#odd[n] ^= 1;
  }
}
