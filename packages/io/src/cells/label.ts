import { type Cell, folded } from "./cell.js";

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const TOTAL =
  /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|insgesamt|somme|totaux|suma|totales)( general)? ?:?$/;

export function saysTotal(cell: Cell): boolean {
  return typeof cell === "string" && cell.length < 30 && TOTAL.test(folded(cell));
}

/** Text that a spreadsheet would run as a formula. */
export function looksLikeFormula(text: string): boolean {
  return FORMULA.test(text);
}

function needsGuard(label: string): boolean {
  const bare = label.replace(/^'+/, "");
  return looksLikeFormula(bare) || saysTotal(bare);
}

/**
 * Puts the spreadsheet's own mark for text, an apostrophe, before a label that would be read back as a totals
 * row or lose an apostrophe. The CSV writer does the same for formulas, and `readLabel` undoes both.
 */
export function guardLabel(label: string): string {
  return needsGuard(label) && !looksLikeFormula(label) ? `'${label}` : label;
}

export function readLabel(cell: Cell): string {
  const label = String(cell);
  return label.startsWith("'") && needsGuard(label) ? label.slice(1) : label;
}
