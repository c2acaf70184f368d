import { type Cell, folded, LONGEST_FIGURE } from "./cell.js";

/** Which comes first in a date such as 03/04/2025. */
export type DateOrder = "day" | "month";

export const DAY_MS = 86_400_000;

/** How each month's name starts, in the languages that we read. */
const MONTHS = [
  /^(jan|ene)/,
  /^fe[bv]/,
  /^m(ar|rz)/,
  /^a[pvb]r/,
  /^ma[yi]/,
  /^(jun|juin)/,
  /^(jul|juil)/,
  /^(aug|aou|ago)/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^d[ei][cz]/,
];
const TIME_OF_DAY = /[ t,]+\d{1,2}:\d\d.*$/;
/** A spreadsheet's numbers for 1970-01-01 and 2100-01-01. */
const SERIALS = [25_569, 73_051];

/** Days since 1970-01-01. Undefined for a cell that is no date in this order. */
export function readDay(cell: Cell, order: DateOrder): number | undefined {
  const text = folded(String(cell).slice(0, LONGEST_FIGURE)).replace(TIME_OF_DAY, "");
  if (Number(text) >= SERIALS[0] && Number(text) < SERIALS[1]) return Math.floor(Number(text)) - SERIALS[0];
  const parts = text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1 $2 $3").match(/\d+|[a-z]+/g) ?? [];
  const figures = parts.filter((part) => /^\d/.test(part));
  if (figures.length === 2) {
    // The last such word, since "mardi" and "martes" start like March.
    const month = parts.map((part) => MONTHS.findIndex((name) => name.test(part))).findLast((n) => n >= 0);
    const [day, year] = figures[0].length === 4 ? figures.toReversed() : figures;
    return month === undefined ? undefined : dayOf(year, month + 1, Number(day));
  }
  if (figures.length !== 3) return undefined;
  const [first, second, third] = figures.map(Number);
  if (figures[0].length === 4) return dayOf(figures[0], second, third);
  // No country that writes the month first parts it with points.
  const isDayFirst = order === "day" || /\d\.\d/.test(text);
  return isDayFirst ? dayOf(figures[2], second, first) : dayOf(figures[2], first, second);
}

function dayOf(year: string, month: number, day: number): number | undefined {
  if (!/^(19|20)?\d\d$/.test(year)) return undefined;
  const date = new Date(Date.UTC(Number(year.padStart(4, "20")), month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : undefined;
}

/** 2025-03-04 */
export function writeDay(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}
