/** A workbook's numbers stay numbers, so that no decimal mark comes into it. A blank cell is "". */
export type Cell = string | number;

/** Why a cell cannot be read. It is not an Error, because a file may hold thousands and stacks are slow. */
export class CellFault {
  constructor(
    readonly message: string,
    readonly remedy: string,
  ) {}
}

/** No number, width or heading is longer, and the patterns that read them stay quick up to here. */
export const LONGEST_FIGURE = 200;

/** Rewrites the look-alikes that word processors and other keyboards put in figures. */
export function plainFigures(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (mark) => mark.normalize("NFKC"))
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[’‘′´]/g, "'")
    .replace(/[”“″]/g, '"')
    .replace(/[−–]/g, "-")
    .replaceAll("⁄", "/")
    .replace(/\s+/g, " ")
    .trim();
}

/** Lower case, with no accents. */
export function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ß", "ss");
}

/** What is left of a name once case, accents, spaces and punctuation are gone. */
export function nameKey(text: string): string {
  return folded(text).replace(/[^\p{L}\p{N}]/gu, "");
}
