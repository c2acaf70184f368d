import type { Range } from "../grid.js";

/** "B3" is row 2 and column 1. */
export function parseAddress(address: string): [row: number, column: number] {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,9})$/.exec(address) ?? [];
  if (digits === undefined) throw new SyntaxError("An address is not well formed.");
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return [Number(digits) - 1, column - 1];
}

/** "B3:D4", or one cell. */
export function parseRange(reference: string): Range {
  const [from, to = from] = reference.split(":");
  const [[top, left], [bottom, right]] = [parseAddress(from), parseAddress(to)];
  return { top, left, bottom, right };
}
