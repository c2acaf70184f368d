import Papa from "papaparse";
import { looksLikeFormula } from "../cells/label.js";
import { utf8 } from "./formats.js";

type CsvCell = string | number | null;

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function toCsv(rows: readonly CsvCell[][]): string {
  const safe = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" && looksLikeFormula(cell) ? `'${cell}` : cell)),
  );
  // A spreadsheet that splits on semicolons or tabs must not find a formula after one.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]/.test(cell);
  return `${Papa.unparse(safe, { quotes, newline: "\r\n" })}\r\n`;
}

/** Without a byte order mark, Excel misreads anything beyond ASCII. */
export function csvBytes(rows: readonly CsvCell[][]): Uint8Array {
  const text = toCsv(rows);
  return utf8(/\P{ASCII}/u.test(text) ? `\ufeff${text}` : text);
}
