import Papa from "papaparse";
import { LONGEST_FIGURE } from "../cells/cell.js";
import { type DecimalMark, isNumeral } from "../cells/numeral.js";
import type { Grid } from "../files/grid.js";
import { checkLimit, FILE_LIMITS, fileError } from "../files/input-file.js";
import { quoted } from "../wording/safe-text.js";
import { isKnownHeading } from "./headings.js";
import { optionName, type TableOptions } from "./options.js";

const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 200_000;
/** Text with this character is refused earlier, so it splits nothing. */
const NO_DELIMITER = "\0";

/** Splits CSV in any of its dialects, or a list with one value on each line. */
export function parseDelimited(content: string, source: string, options: TableOptions): Grid {
  let text = withoutEmptyEnd(content);
  checkLimit(source, "textBytes", text.length);
  checkLimit(source, "rows", Math.max(occurrences(text, "\n"), occurrences(text, "\r")));
  text = text.replace(/\r\n?/g, "\n");
  // A spreadsheet hides the sep= line, so it has no row number.
  const [declaration = "", declared] = /^"?sep=([^\n"\ufeff])"?[^\n\w]*(?:\n|$)/i.exec(text) ?? [];
  text = text.slice(declaration.length);
  const delimiter = declared ?? findDelimiter(text, source, options);
  // A stray quote costs the parser as much as a cell does.
  checkLimit(source, "values", Math.max(occurrences(text, delimiter ?? "\n"), occurrences(text, '"')));

  const { data, errors } = splitRows(text, delimiter ?? NO_DELIMITER);
  if (errors.length > 0) {
    throw fileError(
      source,
      "has a quote that is not closed where its cell ends",
      'Close it, and write a quote inside a quoted cell twice, as in "12 3/16""".',
      `row ${(errors[0].row ?? 0) + 1}`,
    );
  }
  const hasCalls = delimiter !== undefined && text.includes("(");
  for (const row of data) {
    if (hasCalls && row.length <= FILE_LIMITS.columns) rejoinCalls(row, delimiter);
    for (let n = 0; n < row.length; n++) row[n] = row[n].trim();
    while (row.at(-1) === "") row.pop();
    checkLimit(source, "columns", row.length);
  }
  return { source, delimiter, rows: data };
}

/** A block of cells as a spreadsheet puts it on the clipboard. */
export function splitCells(text: string): string[][] {
  const block = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data, errors } = splitRows(block, "\t");
  return errors.length === 0 ? data : block.split("\n").map((line) => line.split("\t"));
}

/** A quote alone in its cell is a ditto mark if that makes more rows whole. Otherwise it opens a quoted cell. */
function splitRows(text: string, delimiter: string): Papa.ParseResult<string[]> {
  const parse = (source: string): Papa.ParseResult<string[]> =>
    Papa.parse(source, { delimiter, newline: "\n" });
  const edge = `[\\n\\u{${delimiter.charCodeAt(0).toString(16)}}]`;
  const escaped = text.replace(new RegExp(`(?<=${edge})"(?= {0,9}(?:${edge}|$))`, "gu"), '""""');
  const strict = parse(text);
  if (escaped === text) return strict;
  const lenient = parse(escaped);
  if (lenient.errors.length > 0 || strict.errors.length > 0)
    return lenient.errors.length > 0 ? strict : lenient;

  const hasDitto = (row: string[]): boolean => row.includes('"');
  const size = lenient.data.reduce((most, row) => (hasDitto(row) ? most : Math.max(most, row.length)), 0);
  const spills = lenient.data.some((row) => row.length > size);
  // What is left of a quoted cell that began with a delimiter ends in its closing quote.
  const isTorn = lenient.data.some((row) => row.some((cell) => /[^\d"]"$/.test(cell)));
  const filled = ({ data }: Papa.ParseResult<string[]>): number =>
    data.filter((row) => row.length === size).length;
  return !spills &&
    !isTorn &&
    filled(lenient) >= filled(strict) + Number(lenient.data.length === strict.data.length)
    ? lenient
    : strict;
}

/** People who type a file do not put quotes around normal(200, 30). */
function rejoinCalls(row: string[], delimiter: string): void {
  for (let first = 0; first < row.length; first++) {
    if (!/^ ?[a-z][a-z -]{3,20}\([-\d.,:% ]+$/i.test(row[first])) continue;
    let last = first + 1;
    while (last < row.length && /^[-\d.,:% ]+$/.test(row[last])) last++;
    if (!/^[-\d.,:% ]+\) ?$/.test(row[last] ?? "")) continue;
    row.splice(first, last - first + 1, row.slice(first, last + 1).join(delimiter));
  }
}

/** Spreadsheets save every row that was ever formatted, up to a million of them. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && "\r\n\t ,;\x1a".includes(text[end - 1])) end--;
  // The last row keeps its empty cells, which show that it is as long as the others.
  const [emptyCells] = /^[\t,;]*/.exec(text.slice(end, end + FILE_LIMITS.columns)) as RegExpExecArray;
  return text.slice(0, end) + (text.includes('"') ? emptyCells : "");
}

function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

function findDelimiter(text: string, source: string, options: TableOptions): string | undefined {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split("\n", SAMPLE_LINES)
    .map((line) => line.trim())
    .filter((line) => line !== "");
  for (const line of lines) {
    const inHeader = DELIMITERS.find(
      (mark) => line.split(mark, 50).filter((cell) => isKnownHeading(cell.replaceAll('"', ""))).length > 1,
    );
    if (inHeader) return inHeader;
  }

  const unquoted = lines.map((line) => line.replace(/(?<=^|[\t;|,])"(?:[^"]|""){0,1000}"/g, "0"));
  const having = (mark: string): string[] => unquoted.filter((line) => line.includes(mark));
  const withCommas = having(",");
  const [commonest] = DELIMITERS.slice(0, -1).sort((a, b) => having(b).length - having(a).length);
  const commasOnly = withCommas.filter((line) => !line.includes(commonest)).length;
  if (having(commonest).length >= Math.max(1, commasOnly)) return commonest;
  const isList = withCommas.length === 0 || commasAreInNumbers(unquoted, source, options);
  if (isList) refuseSpacedPairs(lines, source);
  return isList ? undefined : ",";
}

/** `1 200` is surely a width, but `450 120` on every line may as well be a width and a count. */
function refuseSpacedPairs(lines: string[], source: string): void {
  if (lines.length === 0 || !lines.every((line) => /^\d{2,3} \d{3}$/.test(line))) return;
  throw fileError(
    source,
    `${quoted(lines[0])} could be one width, or a width and a count`,
    'Add the header row "width", or part each width from its count with a comma.',
  );
}

/** Is `12,5` a width, or a width and a count? */
function commasAreInNumbers(lines: string[], source: string, options: TableOptions): boolean {
  const first = lines.findIndex((line) => /^\d/.test(line));
  const figures = lines.filter((line) => /^\d/.test(line));
  const withCommas = figures.filter((line) => line.includes(","));
  const isOneNumber = (line: string): boolean =>
    line.length < LONGEST_FIGURE && isNumeral(line.replace(/ ?[\p{L}"]+$/u, ""));
  if (first < 0 || lines.slice(first).some((line) => line.includes(",") && !/^\d/.test(line))) return false;
  if (withCommas.length === 0) return true;
  const heading = lines[first - 1] as string | undefined;
  if (heading?.includes(",") || !withCommas.every(isOneNumber)) return false;

  const mark: DecimalMark | undefined = options.decimalMark;
  if (withCommas.every((line) => /,\d{3}\b/.test(line))) return true;
  if (mark) return mark === ",";
  if (withCommas.length < figures.length || isKnownHeading(heading ?? "")) return true;
  throw fileError(
    source,
    `${quoted(withCommas[0])} could be one width with a decimal comma, or a width and a count`,
    `Add a header row, such as "width" or "width,quantity", or set ${optionName(options, "decimalMark")}.`,
  );
}
