import { type Cell, CellFault, folded, LONGEST_FIGURE, nameKey, plainFigures } from "./cell.js";
import { readNumeral, type Settle } from "./numeral.js";
import { withoutNoise } from "./units.js";

const COUNT_WORD = "pcs?|pieces?|ea|each|units?|rolls?|stk?|stuck|uds?|unidades|piezas|pzas?|x|×";
const COUNT_SUFFIX = new RegExp(`(?<=\\d) ?(?:${COUNT_WORD})\\.?$`);
const WHOLE_COUNT_WORD = new RegExp(`^(?:${COUNT_WORD})\\.?$`);
const CURRENCY = "[€$£¥₹]|EUR|USD|GBP|CHF|CAD|AUD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|MXN|BRL|TRY|ZAR";
const CURRENCY_AT_AN_END = new RegExp(`^(?:${CURRENCY}) ?| ?(?:${CURRENCY})$`, "i");
const CURRENCY_CODES: Record<string, string> = { "€": "EUR", "£": "GBP", "₹": "INR" };
const UNLIMITED = /^(unlimited|unbegrenzt|illimite|ilimitado|∞)$/;
const YES = ["yes", "y", "true", "1", "ja", "wahr", "oui", "vrai", "si", "verdadero"];
const NO = ["no", "n", "false", "0", "nein", "falsch", "non", "faux", "falso"];

function readFigure(cell: Cell, settle: Settle, affix: RegExp, example: string): number {
  if (typeof cell === "number") return cell;
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  const value =
    cell.length > LONGEST_FIGURE
      ? undefined
      : readNumeral(plainFigures(cell).toLowerCase().replace("ü", "u").replace(affix, ""), settle);
  if (value === undefined) throw new CellFault("is not a number", `Write it like ${example}.`);
  return value;
}

/** A number of pieces or units: `40`, `40 pcs`. */
export function readQuantity(cell: Cell, settle: Settle): number {
  const value = readFigure(cell, settle, COUNT_SUFFIX, "40");
  return Number.isInteger(withoutNoise(value)) ? withoutNoise(value) : value;
}

/** `29.55`, `€ 29,55` */
export function readMoney(cell: Cell, settle: Settle): number {
  return readFigure(cell, settle, CURRENCY_AT_AN_END, "29.55");
}

/** `0.9`, `90%`. Under a heading in per cent a workbook may hold either 90 or 0.9. */
export function readShare(cell: Cell, settle: Settle, inPercent = false): number {
  const value = readFigure(cell, settle, / ?%$/, "0.9 or 90%");
  const isPercent = /[%％]$/.test(String(cell)) || (inPercent && value > 1);
  const share = isPercent ? Number((value / 100).toPrecision(15)) : value;
  if (share >= 0 && share <= 1) return share;
  throw new CellFault("must be from 0 to 1, or from 0% to 100%", "Write it like 0.9 or 90%.");
}

export function readYesOrNo(cell: Cell): boolean {
  const word = nameKey(String(cell));
  if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
  throw new CellFault("is not yes or no", "Write yes or no.");
}

export function saysUnlimited(cell: Cell): boolean {
  return typeof cell === "string" && UNLIMITED.test(folded(cell));
}

export function isCountWord(word: string): boolean {
  return WHOLE_COUNT_WORD.test(folded(word));
}

/** The currency that a cost or a heading begins or ends with. */
export function currencyIn(text: string): string | undefined {
  const found = CURRENCY_AT_AN_END.exec(text)?.[0].trim().toUpperCase();
  return found && (CURRENCY_CODES[found] ?? found);
}

export function isCurrency(word: string): boolean {
  return word !== "" && word.replace(CURRENCY_AT_AN_END, "") === "";
}
