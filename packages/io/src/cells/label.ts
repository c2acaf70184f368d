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

function needsApostrophe(label: string): boolean {
  const bare = label.replace(/^'+/, "");
  return looksLikeFormula(bare) || saysTotal(bare);
}

/** Has a space at one end, under any number of pairs of quotes. */
function needsQuotes(label: string): boolean {
  let [first, last] = [0, label.length - 1];
  while (first < last && label[first] === '"' && label[last] === '"') [first, last] = [first + 1, last - 1];
  return first <= last && /\s/.test(label[first] + label[last]);
}

/**
 * Marks a label that would not read back as it is. Quotes keep a space at either end from being trimmed. An
 * apostrophe, the spreadsheet's own mark for text, keeps "Total" from being a totals row. The CSV writer puts
 * one before a formula too, and `readLabel` undoes all three.
 */
export function guardLabel(label: string): string {
  if (needsQuotes(label)) return `"${label}"`;
  return needsApostrophe(label) && !looksLikeFormula(label) ? `'${label}` : label;
}

export function readLabel(cell: Cell): string {
  const label = String(cell);
  if (label.startsWith('"') && label.endsWith('"') && needsQuotes(label)) return label.slice(1, -1);
  return label.startsWith("'") && needsApostrophe(label) ? label.slice(1) : label;
}
