import type { Instance, Random, Target } from "@skive/core";
import { itemsFor, mostPieces, mostTrim } from "@skive/core/internal";

/** The paper's extended item set. Key n of a position stands for `pieces[n]` pieces of `items[n]`. */
export interface Copies {
  items: Int32Array;
  /** 1, unless the item is so narrow that its pieces come in bundles. */
  pieces: Float64Array;
}

const MOST_COPIES_OF_AN_ITEM = 256;
/** Past this many keys, a run works on a random choice of the items. */
const MOST_COPIES = 1500;

/** Repeats each item as often as one unit could use it. Items that fit no pattern of the target are left out. */
export function copiesFor(
  instance: Instance,
  target: Target,
  stock: ArrayLike<number>,
  random: Random,
): Copies {
  const { widths } = instance;
  const inStock = itemsFor(instance, target).filter(
    (item) => stock[item] >= 1 && widths[item] <= target.width + mostTrim(target),
  );
  const othersReach = (mostPieces(target) - 1) * widths[inStock[0]];
  const usable = inStock.filter((item) => widths[item] + othersReach >= target.width);
  const wanted = (item: number): number =>
    Math.min(Math.ceil(target.width / widths[item]), stock[item], mostPieces(target));

  const chosen: number[] = [];
  let [keys, width] = [0, 0];
  // The widest comes first, since a limit on pieces may leave no pattern without it.
  for (let n = 0; n < usable.length && (keys < MOST_COPIES || width < 2 * target.width); n++) {
    const pick = n === 0 ? 0 : n + Math.floor(random() * (usable.length - n));
    const item = usable[pick];
    usable[pick] = usable[n];
    chosen.push(item);
    keys += Math.min(wanted(item), MOST_COPIES_OF_AN_ITEM);
    width += wanted(item) * widths[item];
  }

  const copies = { items: new Int32Array(keys), pieces: new Float64Array(keys) };
  let key = 0;
  for (const item of chosen.sort((a, b) => a - b)) {
    let left = wanted(item);
    for (let bundles = Math.min(left, MOST_COPIES_OF_AN_ITEM); bundles > 0; bundles--) {
      copies.items[key] = item;
      copies.pieces[key] = Math.ceil(left / bundles);
      left -= copies.pieces[key++];
    }
  }
  return copies;
}
