import type { Cell as SheetCell } from "write-excel-file/universal";
import type { Figure } from "../reports/table.js";

/** The first row is the header. */
export interface Sheet {
  name: string;
  rows: (Figure | number)[][];
}

const WIDEST_COLUMN = 70;
/** The most that a spreadsheet holds in one cell. */
export const LONGEST_CELL = 32_767;

/** Text is always stored as text, never as a formula. */
export async function workbookBytes(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const book = sheets.map(({ name, rows }) => {
    const [header, ...body] = rows;
    const isNumeric = header.map((_, n) => body.some((row) => typeof (row[n] ?? "") !== "string"));
    const cells = (row: Sheet["rows"][number], isHeader: boolean): SheetCell[] =>
      row.map((cell, n) => toSheetCell(cell, isNumeric[n], isHeader));
    return {
      sheet: name,
      data: [cells(header, true), ...body.map((row) => cells(row, false))],
      columns: header.map((_, n) => ({ width: columnWidth(rows, n) })),
      stickyRowsCount: 1,
    };
  });
  const blob = await writeXlsxFile(book, { fontFamily: "Calibri", fontSize: 11 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function toSheetCell(cell: Figure | number, isNumeric: boolean, isHeader: boolean): SheetCell {
  if (cell === "") return null;
  if (typeof cell === "number") return cell;
  if (typeof cell === "object") return { value: cell.value, format: cell.format };
  return {
    type: String,
    value: escapeForXml(cell.slice(0, LONGEST_CELL)),
    ...(isNumeric && { align: "right" }),
    ...(cell.length > WIDEST_COLUMN && { wrap: true }),
    ...(isHeader && { fontWeight: "bold", backgroundColor: "#D5E3F0" }),
  };
}

/** XML cannot hold control characters, so workbooks spell them `_x001B_`, and must escape that spelling too. */
function escapeForXml(text: string): string {
  const spell = (mark: string): string =>
    `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  // The library keeps its texts as the keys of a plain object, and writes a broken file for "constructor".
  if (text in {}) return spell(text[0]) + text.slice(1);
  return text.replace(/_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffd-\uffff]/giu, spell);
}

function columnWidth(rows: Sheet["rows"], n: number): number {
  const lengthOf = (cell: Figure | number = ""): number =>
    String(typeof cell === "object" ? cell.text : cell).length;
  const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row[n])), 6);
  return Math.min(longest + 3, WIDEST_COLUMN);
}
