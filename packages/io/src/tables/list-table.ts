import type { Cell } from "../cells/cell.js";
import { saysTotal } from "../cells/label.js";
import { type DecimalMark, readNumeral } from "../cells/numeral.js";
import { unitNamed } from "../cells/units.js";
import { filledCells, type Grid } from "../files/grid.js";
import { quoted } from "../wording/safe-text.js";
import { bodyRows, takeUnitsRow } from "./body.js";
import type { ListName } from "./fields.js";
import type { Findings } from "./findings.js";
import { findHeader, type Header, startsLikeNumber } from "./header.js";
import { cellAt, describeGrid, type Row, type Table } from "./table.js";

/** A total may have a few notes below it. */
const FOOT_ROWS = 5;

/** Finds the stock or the orders in a grid. Undefined when it has no column of widths. */
export function findList(grid: Grid, list: ListName, findings: Findings): Table | undefined {
  const header = findHeader(grid, list, findings);
  if (!header) return undefined;
  takeUnitsRow(grid, header);
  const { heading, note } = header.columns.get("width") ?? {};
  if (note && !unitNamed(note)) {
    findings.notice(
      `${describeGrid(grid)}: ${quoted(heading ?? "")} names no known unit, so its numbers are read as they stand.`,
    );
  }
  const isRemark = (row: Row, body: Row[]): boolean =>
    isNote(header, row) || (row.index >= grid.rows.length - FOOT_ROWS && addsUpBody(header, row, body));
  return {
    name: list,
    grid,
    columns: header.columns,
    rows: bodyRows(list, grid, header, isRemark, findings),
  };
}

/** A subheading or a footnote: one cell of text. In a list of one column that is a bad width, unless marked #. */
function isNote(header: Header, row: Row): boolean {
  const filled = filledCells(row.cells);
  if (filled.length > 1 || startsLikeNumber(filled[0])) return false;
  return header.columns.size > 1 || cellAt(header, row, "width") === "" || /^#\s/.test(String(filled[0]));
}

/** A totals row that only its figures give away: it has no label, or one such as "Total in stock". */
function addsUpBody(header: Header, row: Row, body: Row[]): boolean {
  const label = String(cellAt(header, row, "id"));
  const hintsAtTotal = saysTotal(label.split(" ", 1)[0]);
  if (body.length < 2 || (label !== "" && !hintsAtTotal)) return false;
  const addsUp = (field: string): boolean =>
    ([".", ","] as const).some((mark) => {
      const figure = (of: Row): number => roughNumber(cellAt(header, of, field), mark);
      // A total is no less than its first part, which spares nearly every row the sum.
      if (!(figure(row) >= figure(body[0]))) return false;
      const sum = body.reduce((total, above) => total + figure(above), 0);
      return sum > 0 && Math.abs(sum - figure(row)) <= 1e-9 * sum;
    });
  const countAddsUp = addsUp("available") || addsUp("demand");
  if (cellAt(header, row, "width") === "") return countAddsUp || hintsAtTotal;
  const othersHaveLabels = body.every((above) => cellAt(header, above, "id") !== "");
  return addsUp("width") && (othersHaveLabels || (countAddsUp && body.length > 2));
}

/** The decimal mark is not settled yet, so the caller tries both. */
function roughNumber(cell: Cell, mark: DecimalMark): number {
  return typeof cell === "number" ? cell : (readNumeral(cell, (_, readings) => readings[mark]) ?? Number.NaN);
}
