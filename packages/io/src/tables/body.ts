import type { Cell } from "../cells/cell.js";
import { saysTotal } from "../cells/label.js";
import { splitRate } from "../cells/rate.js";
import { filledCells, type Grid, isBlankRow } from "../files/grid.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import type { Findings } from "./findings.js";
import { type Header, startsLikeNumber } from "./header.js";
import { isNote } from "./headings.js";
import { describeColumn, describeGrid, type Row, type TableName } from "./table.js";

/** The rows of data under a header. All else that the grid holds is reported. */
export function bodyRows(
  name: TableName,
  grid: Grid,
  header: Header,
  isRemark: (row: Row, body: Row[]) => boolean,
  findings: Findings,
): Row[] {
  const body: Row[] = [];
  const skipped: Row[] = [];
  for (const [index, cells] of grid.rows.entries()) {
    if ((index >= header.start && index < header.end) || isBlankRow(cells)) continue;
    const row = { index, cells };
    const isSkipped = index < header.end || isFurniture(cells, header.cells) || isRemark(row, body);
    (isSkipped ? skipped : body).push(row);
  }

  if (skipped.length > 0) {
    const rows = skipped.map(describeRow);
    findings.notice(`${describeGrid(grid)}: skipped ${rows.length === 1 ? "row" : "rows"} ${listed(rows)}.`);
  }
  refuseSpills(name, grid, header, body, findings);
  // In a list every column has a role.
  if (name === "history") reportUnusedColumns(grid, header, body, findings);
  return body;
}

export function doubtTotal(grid: Grid, row: Row, findings: Findings): void {
  findings.notice(
    `${describeGrid(grid)}: row ${describeRow(row)} looks like a total, but is read like the others. If it is one, remove it.`,
  );
}

function describeRow({ index, cells }: Row): string {
  return `${index + 1} (${quoted(String(filledCells(cells)[0]))})`;
}

/** Some exports put the units in a row of their own, under the header. Returns them, by position. */
export function takeUnitsRow(grid: Grid, header: Header): string[] {
  const notes = (grid.rows[header.end] ?? []).map((cell) => String(cell).replace(/^[([]|[)\]]$|^-$/g, ""));
  const isUnit = (note: string): boolean =>
    note === "" || isNote(note) || isNote(splitRate(note)?.rest ?? "");
  if (header.cells.length === 0 || !notes.every(isUnit)) return [];
  for (const column of header.columns.values()) column.note ||= notes[column.index] ?? "";
  header.end++;
  return notes;
}

/** A totals row, a ruled line, or the header again at the top of a page. */
function isFurniture(cells: readonly Cell[], header: readonly Cell[]): boolean {
  const firstWord = cells.find((cell) => cell !== "" && !startsLikeNumber(cell));
  if (firstWord === undefined) return false;
  if (saysTotal(firstWord) || cells.every((cell) => cell === "" || /^[-=_:]{3,}$/.test(String(cell))))
    return true;
  return cells.length === header.length && cells.every((cell, n) => cell === header[n]);
}

/** In a file of commas, a cell past the header means that an unquoted 12,5 has pushed the others along. */
function refuseSpills(name: TableName, grid: Grid, header: Header, body: Row[], findings: Findings): void {
  if (grid.delimiter !== "," || header.cells.length === 0) return;
  for (const { index, cells } of body) {
    if (cells.length <= header.cells.length) continue;
    findings.fault(
      { path: [name, index], location: `${describeGrid(grid)}: row ${index + 1}` },
      `has ${cells.length} cells, and the header has ${header.cells.length}`,
      "Put quotes around any cell that holds a comma, or give every column a heading.",
    );
  }
}

function reportUnusedColumns(grid: Grid, header: Header, body: Row[], findings: Findings): void {
  const unused = new Set<number>();
  const used = new Set(Array.from(header.columns.values(), ({ index }) => index));
  for (const cells of [header.cells, ...body.map((row) => row.cells)])
    for (let n = 0; n < cells.length; n++) if (cells[n] !== "" && !used.has(n)) unused.add(n);
  if (unused.size === 0) return;
  const names = Array.from(unused, (index) =>
    describeColumn({ index, heading: String(header.cells[index] ?? "") }),
  );
  findings.notice(
    `${describeGrid(grid)}: did not use ${names.length === 1 ? "column" : "columns"} ${listed(names, 20)}.`,
  );
}
