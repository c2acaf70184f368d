import { mentionsTotal } from "../cells/label.js";
import { unitNamed } from "../cells/units.js";
import { filledCells, type Grid } from "../files/grid.js";
import { quoted } from "../wording/safe-text.js";
import { bodyRows, doubtTotal, takeUnitsRow } from "./body.js";
import type { ListName } from "./fields.js";
import type { Findings } from "./findings.js";
import { findHeader, type Header, startsLikeNumber } from "./header.js";
import { isNote } from "./headings.js";
import { cellAt, describeGrid, type Row, type Table } from "./table.js";
import { RunningTotals } from "./totals.js";

/** A total may have a few notes below it. */
const FOOT_ROWS = 5;

/** Finds the stock or the orders in a grid. Undefined when it has no column of widths. */
export function findList(grid: Grid, list: ListName, findings: Findings): Table | undefined {
  const header = findHeader(grid, list, findings);
  if (!header) return undefined;
  takeUnitsRow(grid, header);
  reportUnknownUnits(grid, header, findings);
  const isTotal = totalsFinder(grid, header, findings);
  const isRemark = (row: Row, body: Row[]): boolean => isSideText(header, row) || isTotal(row, body);
  return {
    name: list,
    grid,
    columns: header.columns,
    rows: bodyRows(list, grid, header, isRemark, findings),
  };
}

/** A subheading or a footnote: one cell of text. In a list of one column that is a bad width, unless marked #. */
function isSideText(header: Header, row: Row): boolean {
  const filled = filledCells(row.cells);
  if (filled.length > 1 || startsLikeNumber(filled[0])) return false;
  return header.columns.size > 1 || cellAt(header, row, "width") === "" || /^#\s/.test(String(filled[0]));
}

function reportUnknownUnits(grid: Grid, { columns }: Header, findings: Findings): void {
  for (const [field, { heading, note }] of columns) {
    if (field === "id" || note === "" || (field === "width" ? unitNamed(note) : isNote(note))) continue;
    findings.notice(
      `${describeGrid(grid)}: ${quoted(heading)} names no known unit, so its numbers are read as they stand.`,
    );
  }
}

/** A total must add up, and have a label that says so or none. The widths may be summed by row or by piece. */
function totalsFinder(grid: Grid, header: Header, findings: Findings): (row: Row, body: Row[]) => boolean {
  const { columns } = header;
  const width = columns.get("width")?.index ?? -1;
  const count = (columns.get("available") ?? columns.get("demand"))?.index;
  const totals = new RunningTotals([
    { column: width },
    ...(count === undefined ? [] : [{ column: count }, { column: width, times: count }]),
  ]);
  let othersHaveLabels = true;

  return (row, body) => {
    const label = String(cellAt(header, row, "id"));
    const isAtFoot = row.index >= grid.rows.length - FOOT_ROWS;
    const hasWidth = cellAt(header, row, "width") !== "";
    if (mentionsTotal(label)) {
      if (!hasWidth || totals.addedUpBy(row, body).rows > 0) return true;
      doubtTotal(grid, row, findings);
    } else if (label === "" && (othersHaveLabels || isAtFoot)) {
      const added = totals.addedUpBy(row, body);
      const isTelling = othersHaveLabels || !hasWidth || (added.columns > 1 && added.rows > 2);
      if (added.rows > 1 && isTelling) return true;
      othersHaveLabels = false;
    } else if (row.index === grid.rows.length - 1) {
      const added = totals.addedUpBy(row, body);
      if (added.columns > 1 && added.rows > 2) doubtTotal(grid, row, findings);
    }
    return false;
  };
}
