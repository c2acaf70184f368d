/** A few pieces that move together in a swap. */
export interface Bundle {
  width: number;
  pieces: number[];
}

/**
 * The empty bundle, the single pieces, the pairs and so on, for as long as a whole size fits within `most`.
 * Equal pieces must lie next to each other.
 */
export function bundlesOf(pieces: readonly number[], widths: Float64Array, most: number): Bundle[] {
  const bundles: Bundle[] = [{ width: 0, pieces: [] }];
  const nextPlace = [0];
  for (let from = 0, to = 1; from < to; from = to, to = bundles.length) {
    for (let at = from; at < to; at++) {
      for (let place = nextPlace[at]; place < pieces.length; place++) {
        const item = pieces[place];
        if (place > nextPlace[at] && item === pieces[place - 1]) continue;
        if (bundles.length >= most && from > 0) return bundles.slice(0, to);
        bundles.push({ width: bundles[at].width + widths[item], pieces: [...bundles[at].pieces, item] });
        nextPlace.push(place + 1);
      }
    }
  }
  return bundles;
}
