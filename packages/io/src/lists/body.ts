import { mentionsTotal } from "../cells/label.js";
import { filledCells, type Grid } from "../files/grid.js";
import { bodyRows, doubtTotal } from "../tables/body.js";
import type { ListName } from "../tables/fields.js";
import type { Findings } from "../tables/findings.js";
import { type Header, startsLikeNumber } from "../tables/header.js";
import { cellAt, type Row } from "../tables/table.js";
import { RunningTotals } from "../tables/totals.js";

/** A total may have a few notes below it. */
const FOOT_ROWS = 5;

/** A list's rows, without its totals, subheadings and footnotes. */
export function listBody(list: ListName, grid: Grid, header: Header, findings: Findings): Row[] {
  const isTotal = totalsFinder(grid, header, findings);
  return bodyRows(list, grid, header, (row, body) => isSideText(header, row) || isTotal(row, body), findings);
}

/** A subheading or a footnote: one cell of text. In a list of one column that is a bad width, unless marked #. */
function isSideText(header: Header, row: Row): boolean {
  const filled = filledCells(row.cells);
  if (filled.length > 1 || startsLikeNumber(filled[0])) return false;
  return header.columns.size > 1 || cellAt(header, row, "width") === "" || /^#\s/.test(String(filled[0]));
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
