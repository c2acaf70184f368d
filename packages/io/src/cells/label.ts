import { type Cell, folded } from "./cell.js";

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const TOTAL =
  /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|insgesamt|somme|totaux|suma|totales)( general)? ?:?$/;

const TOTAL_WORD = /\b((sub|zwischen|teil)?(totale?s?|totaux|sum|summe|somme|suma|ergebnis)\b|(ins)?gesamt)/;
const STATISTIC =
  /^(average|avg|mean|median|min(imum)?|max(imum)?|std|stdev|mittelwert|durchschnitt|moyenne|promedio|media)\b/;
const LONGEST_SUMMARY_LABEL = 80;
const DITTO =
  /^(?:-? ?(?:["“”„″〃»^↑]|'{2,}) ?-?|ditto|dito|dto\.?|do\.|[ií]dem|same|(?:same )?as above|s\. ?o\.)$/i;

/** Stands for the cell above. A guarded label does not. */
export function isDitto(cell: Cell): boolean {
  return typeof cell === "string" && cell.length < 14 && DITTO.test(cell) && !cell.startsWith("'''");
}

/** Says nothing else. */
export function saysTotal(cell: Cell): boolean {
  return typeof cell === "string" && cell.length < 30 && TOTAL.test(folded(cell));
}

/** As "Total in stock" and "Rack 1 Total" do, and some names of firms. A guarded label does not. */
export function mentionsTotal(cell: Cell): boolean {
  const label = String(cell).slice(0, LONGEST_SUMMARY_LABEL);
  return !/^['"]/.test(label) && !looksLikeFormula(label) && TOTAL_WORD.test(folded(label));
}

export function namesStatistic(cell: Cell): boolean {
  return STATISTIC.test(folded(String(cell).slice(0, LONGEST_SUMMARY_LABEL)));
}

/** Text that a spreadsheet would run as a formula. */
export function looksLikeFormula(text: string): boolean {
  return FORMULA.test(text);
}

function needsApostrophe(label: string): boolean {
  const bare = label.replace(/^'+/, "");
  return looksLikeFormula(bare) || saysTotal(bare) || mentionsTotal(bare) || DITTO.test(bare || label);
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
