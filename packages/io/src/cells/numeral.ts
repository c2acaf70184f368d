import { type Cell, CellFault, LONGEST_FIGURE, plainFigures } from "./cell.js";

export type DecimalMark = "." | ",";

/** Picks a reading of a numeral that has two, such as 1,200. Throws a CellFault when nothing settles it. */
export type Settle = (numeral: string, readings: Record<DecimalMark, number>) => number;

const STYLES = {
  ".": /^([-+]?)(\d*|[1-9]\d{0,2}(?:,\d{3})+|\d{1,3}(?:[ ']\d{3})+)(?:\.(\d*))?(e[-+]?\d{1,3})?$/i,
  ",": /^([-+]?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+|\d{1,3}(?:[ ']\d{3})+)(?:,(\d+))?(e[-+]?\d{1,3})?$/i,
};

function readWith(mark: DecimalMark, text: string): number | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  const [, sign, whole, decimals = "", exponent = ""] = STYLES[mark].exec(text) ?? [];
  if (!whole && !decimals) return undefined;
  const value = Number(`${sign}0${whole.replace(/\D/g, "")}.${decimals}${exponent}`);
  return Number.isFinite(value) ? value + 0 : undefined;
}

export function isNumeral(text: string): boolean {
  return (readWith(".", text) ?? readWith(",", text)) !== undefined;
}

/** Undefined when the text is not a number under either decimal mark. */
export function readNumeral(text: string, settle: Settle): number | undefined {
  const point = readWith(".", text);
  const comma = readWith(",", text);
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  return settle(text, { ".": point, ",": comma });
}

/** Settles nothing: for text that must stand alone. */
export const refuseAmbiguity: Settle = () => {
  throw new CellFault("can be read in two ways", "Leave out the thousands separator.");
};

/** The decimal mark that a cell gives away. Pieces are whole, so a count of 1,200 does too. */
export function markShownBy(cell: Cell | undefined, isCount: boolean): DecimalMark | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_FIGURE || !/[.,]/.test(cell)) return undefined;
  const text = plainFigures(cell);
  // Inside brackets a comma may part two arguments.
  const numeral = text.includes("(") ? undefined : /\d+(?:[.,]\d+)+/.exec(text)?.[0];
  if (numeral === undefined) return undefined;
  const possible = ([".", ","] as const).filter((mark) => {
    const value = readWith(mark, numeral);
    return value !== undefined && (!isCount || Number.isInteger(value));
  });
  return possible.length === 1 ? possible[0] : undefined;
}

/** A number that reads the same whatever the decimal mark: 1.125 gains a zero. */
export function unmistakable(value: number): string {
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
}
