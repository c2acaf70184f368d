import { checkLimit, limitError } from "./input-file.js";

/** The last row that a spreadsheet has. Empty rows down to it are often saved. */
const LAST_ROW = 2 ** 20;
const ROW_OR_CELL =
  /<(?:[^\s<>:]{0,200}:)?(row|c)(?![\w:.-])((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*\/?>)?/g;
const ADDRESS = /[\s:]r\s*=\s*["'](?:([A-Z]{0,3})(\d{1,10})["'])?/g;

/** The library's time grows with the square of a text's length, so that is checked on the way. */
export function countTags(xml: string, source: string): number {
  let tags = 0;
  for (let at = 0; at < xml.length; tags++) {
    const next = xml.indexOf("<", at + 1);
    const end = next < 0 ? xml.length : next;
    checkLimit(source, "string", end - at);
    at = end;
  }
  return tags;
}

/** The library fills the whole rectangle, so one far or garbled address in a tiny file would take gigabytes. */
export function cellsSpanned(xml: string, source: string): number {
  if (!xml.includes("sheetData")) return 0;
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [, tag, attributes] of xml.matchAll(ROW_OR_CELL)) {
    if (attributes === undefined) throw new SyntaxError("A row or cell is not well formed.");
    if (tag === "row") lastRow++;
    ADDRESS.lastIndex = 0;
    for (let found = ADDRESS.exec(attributes); found; found = ADDRESS.exec(attributes)) {
      const [, letters, digits] = found;
      if (digits === undefined) throw new SyntaxError("An address is not well formed.");
      lastRow = Math.max(lastRow, Number(digits));
      if (tag === "row" || attributes.endsWith("/>")) continue;
      let column = 0;
      for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
      rows = lastRow;
      columns = Math.max(columns, column);
    }
    if (lastRow > LAST_ROW) throw limitError(source, "rows");
  }
  checkLimit(source, "rows", rows);
  checkLimit(source, "columns", columns);
  return Math.max(rows * columns, lastRow);
}
