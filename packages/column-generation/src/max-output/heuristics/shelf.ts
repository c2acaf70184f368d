import type { Pattern } from "@skive/core";
import { sumOf } from "@skive/core/internal";

/** The pieces that no unit holds yet. */
export class Shelf {
  readonly stock: Float64Array;
  /** The items that have pieces here, widest first. */
  readonly items: number[] = [];

  constructor(
    readonly widths: Float64Array,
    stock: Float64Array,
  ) {
    this.stock = stock.slice();
    for (let item = 0; item < stock.length; item++) if (stock[item] > 0) this.items.push(item);
  }

  get width(): number {
    return sumOf(this.items, (item) => this.widths[item] * this.stock[item]);
  }

  /** The first place in `items`, at or after `from`, whose item is narrower than `width`. */
  placeUnder(width: number, from = 0): number {
    let low = from;
    for (let high = this.items.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.widths[this.items[middle]] >= width) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** A negative count takes pieces away. */
  add(item: number, count: number): void {
    const before = this.stock[item];
    this.stock[item] += count;
    if (before === 0) this.items.splice(this.placeUnder(this.widths[item]), 0, item);
    if (this.stock[item] === 0) this.items.splice(this.placeUnder(this.widths[item]) - 1, 1);
  }

  take({ items, counts }: Pattern, repeat: number): void {
    for (let n = 0; n < items.length; n++) this.add(items[n], -counts[n] * repeat);
  }
}
