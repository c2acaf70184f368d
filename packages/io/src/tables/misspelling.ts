import { folded } from "../cells/cell.js";

/** In a shorter word, another letter is likely to be meant: "Beam A" and "Beam B". */
const SHORTEST_WORD = 4;

export function wordsOfName(name: string): string[] {
  return folded(name).match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** The two differ by one slip of the hand, in one word. Another figure is another product. */
export function isMisspelling(written: string[], meant: string[]): boolean {
  if (written.length !== meant.length) return false;
  const slips = meant.flatMap((word, n) => (word === written[n] ? [] : [[written[n], word]]));
  if (slips.length !== 1) return false;
  const [[slip, word]] = slips;
  return word.length >= SHORTEST_WORD && !/\p{N}/u.test(word) && isOneSlipApart(slip, word);
}

/** A letter changed, added or dropped, or two swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let n = 0;
  while (a[n] === b[n]) n++;
  const agree = (skipA: number, skipB: number): boolean => a.slice(n + skipA) === b.slice(n + skipB);
  return agree(1, 1) || agree(1, 0) || agree(0, 1) || (a[n] === b[n + 1] && a[n + 1] === b[n] && agree(2, 2));
}
