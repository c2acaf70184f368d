import type { Item, Problem } from "@skive/core";
import { markShownBy } from "../cells/numeral.js";
import { INCH, unitNamed } from "../cells/units.js";

type Sized = Pick<Item, "id" | "width" | "widthText" | "material">;

/** How a problem's author writes widths. */
interface Notation {
  fractions: boolean;
  feet: boolean;
  decimalComma: boolean;
}

const FINEST_FRACTION = 64;
const notations = new WeakMap<Problem, Notation>();

function notationOf(problem: Problem): Notation {
  let notation = notations.get(problem);
  if (!notation) {
    const texts = [...problem.items, ...problem.products].flatMap(({ widthText }) => widthText ?? []);
    const inInches = unitNamed(problem.unit) === INCH;
    notation = {
      fractions: texts.some(
        (text) => /\d\/\d|[¼-¾⅐-⅞]/.test(text) || (inInches && /^\d+ ?['"’”′″]/.test(text)),
      ),
      feet: inInches && texts.some((text) => /^\d+ ?(['’′](?!')|ft)/.test(text)),
      decimalComma: texts.some((text) => markShownBy(text, false) === ","),
    };
    notations.set(problem, notation);
  }
  return notation;
}

/** A width that we worked out, such as a trim, in the author's notation. A bare number is in the problem's unit. */
export function bareWidth(width: number, problem: Problem): string {
  const { fractions, feet, decimalComma } = notationOf(problem);
  if (width < 0) return `-${bareWidth(-width, problem)}`;
  if (fractions && Number.isInteger(width * FINEST_FRACTION)) {
    if (feet && width >= 12) return `${Math.floor(width / 12)}' ${mixedNumber(width % 12)}"`;
    return mixedNumber(width) + (unitNamed(problem.unit) === INCH ? '"' : "");
  }
  const [whole, decimals] = width
    .toFixed(6)
    .replace(/\.?0+$/, "")
    .split(".");
  // A space parts thousands whichever the decimal mark.
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, decimalComma ? " " : ",") : whole;
  return decimals ? grouped + (decimalComma ? "," : ".") + decimals : grouped;
}

function mixedNumber(value: number): string {
  const whole = Math.floor(value);
  let [above, below] = [(value - whole) * FINEST_FRACTION, FINEST_FRACTION];
  if (above === 0) return String(whole);
  while (above % 2 === 0) [above, below] = [above / 2, below / 2];
  return `${whole || ""} ${above}/${below}`.trim();
}

export function withUnit(text: string, { unit }: Problem): string {
  return unit && /^[-\d.,/\s¼-¾⅐-⅞]+$/.test(text) ? `${text} ${unit}` : text;
}

/** In the author's notation, with the unit. */
export function formatWidth(width: number, problem: Problem): string {
  return withUnit(bareWidth(width, problem), problem);
}

/** An item's or product's width as its author wrote it. */
export function writtenWidth({ width, widthText }: Sized): string {
  return widthText ?? String(width);
}

/** "" when the id only repeats the width and material, as it does for a row that had no label. */
export function labelOf({ id, width, material }: Sized): string {
  return id === String(width) || (material !== undefined && id === `${width} ${material}`) ? "" : id;
}

/** The label, or the width for a row that had none. */
export function nameOf(row: Sized, problem: Problem): string {
  return labelOf(row) || withUnit(writtenWidth(row), problem);
}

/** A sum of widths, without the dust of floating point. */
export function exactWidth(width: number): number {
  return Number(width.toFixed(6));
}
