import { format, isDateFormat, tokenize } from "numfmt";
import { unitNamed } from "../../cells/units.js";
import { unescapeXml, walkXml } from "./xml.js";

/** A number that its format shows with a unit, such as 40 "cm" or 5 "€/m". */
export interface Measured {
  amount: number;
  unit: string;
}

/** What a cell's number means under its format. A date becomes text. */
export type NumberFormat = (value: number) => number | string | Measured;

type Token = ReturnType<typeof tokenize>[number];

/** The built-in formats that show a date, East Asian ones included. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
/** No spreadsheet takes a longer format. */
const LONGEST_FORMAT = 255;
const DIGITS = ["ZERO", "HASH", "QMARK", "GENERAL"];
const LITERALS = ["STRING", "ESCAPED", "CHAR", "SPACE", "SLASH", "DATETIME"];
/** The number of 1970-01-01 in each of the two calendars. */
const UNIX_DAY = { 1900: 25_569, 1904: 24_107 };
const DAY_MS = 86_400_000;

/** The format of each cell style. Undefined where it changes nothing. */
export function numberFormats(stylesXml: string, epoch: 1900 | 1904): (NumberFormat | undefined)[] {
  const date: NumberFormat = (value) =>
    new Date(Math.round((value - UNIX_DAY[epoch]) * DAY_MS)).toJSON()?.slice(0, 10) ?? "a date";
  const custom = new Map<number, NumberFormat | undefined>();
  const ids: number[] = [];
  let list = "";
  walkXml(stylesXml, {
    open(name, attributes): void {
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (name === "xf" && list === "cellXfs") ids.push(Number(attributes().numFmtId ?? 0));
      else if (name === "numFmt" && list === "numFmts") {
        const { numFmtId, formatCode = "" } = attributes();
        custom.set(Number(numFmtId), customFormat(unescapeXml(formatCode), date));
      }
    },
    close(name): void {
      if (name === list) list = "";
    },
  });
  const isDate = (id: number): boolean => DATE_IDS.some(([first, last]) => first <= id && id <= last);
  return ids.map((id) => (custom.has(id) ? custom.get(id) : isDate(id) ? date : undefined));
}

function customFormat(code: string, date: NumberFormat): NumberFormat | undefined {
  const tokens = tokensOf(code);
  const sections: Token[][] = [[]];
  for (const token of tokens) token.type === "BREAK" ? sections.push([]) : sections.at(-1)?.push(token);
  const units = sections.map(unitOf);
  if (!units.some(Boolean)) return tokens.length > 0 && isDateFormat(code) ? date : undefined;

  // As in [>=1000]0.0," m";0" mm", where the value picks its section.
  const hasConditions = tokens.some(({ type }) => type === "CONDITION");
  return (value) => {
    const shown = hasConditions
      ? unitIn(format(code, value, { throws: false }).replace(/^.*\d/, ""))
      : undefined;
    const section = hasConditions ? units.findIndex((unit) => unit && unit === shown) : 0;
    const unit = units[section];
    if (!unit) return value;
    // Each comma after the digits shows the number in thousands.
    const commas = sections[section].flatMap(({ type, raw }) => (type === "SCALE" ? [...raw] : []));
    return { amount: value / 1000 ** commas.length, unit };
  };
}

/** None for a format that cannot be read, which leaves its numbers as they are. */
function tokensOf(code: string): Token[] {
  try {
    return code.length > LONGEST_FORMAT ? [] : tokenize(code);
  } catch {
    return [];
  }
}

/** The unit that follows a section's digits, or else stands before them. */
function unitOf(section: Token[]): string | undefined {
  const isDigit = ({ type }: Token): boolean => DIGITS.includes(type);
  const [first, last] = [section.findIndex(isDigit), section.findLastIndex(isDigit)];
  const words = (tokens: Token[]): string =>
    tokens.map(({ type, value }) => (LITERALS.includes(type) ? value : "")).join("");
  // Marks among the digits, as in 0'-00", part them and do not measure the whole.
  if (first < 0 || /[\p{L}'"]/u.test(words(section.slice(first, last)))) return undefined;
  return unitIn(words(section.slice(last + 1))) ?? unitIn(words(section.slice(0, first)));
}

function unitIn(words: string): string | undefined {
  const text = words
    .trim()
    .replace(/^[”″]$/, '"')
    .replace(/^[’′]$/, "'");
  const [, per] = /(?:\/|\b(?:per|pro|par|por|je) ) ?(\S+)$/i.exec(text) ?? [];
  return unitNamed(per) ? text : unitNamed(text)?.symbol;
}
