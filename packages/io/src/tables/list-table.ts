import { unitNamed } from "../cells/units.js";
import { filledCells, type Grid } from "../files/grid.js";
import { quoted } from "../wording/safe-text.js";
import { bodyRows, takeUnitsRow } from "./body.js";
import type { ListName } from "./fields.js";
import type { Findings } from "./findings.js";
import { findHeader, type Header, startsLikeNumber } from "./header.js";
import { cellAt, describeGrid, type Row, type Table } from "./table.js";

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
    isNote(header, row) || (row.index === grid.rows.length - 1 && isBareTotal(header, row, body));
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

/** A last row with no label, which adds up the rows above it. */
function isBareTotal(header: Header, row: Row, body: Row[]): boolean {
  if (body.length < 2 || cellAt(header, row, "id") !== "") return false;
  const addsUp = (field: string): boolean => {
    const sum = body.reduce((total, above) => total + Number(cellAt(header, above, field)), 0);
    return sum > 0 && Math.abs(sum - Number(cellAt(header, row, field))) <= 1e-9 * sum;
  };
  const countAddsUp = addsUp("available") || addsUp("demand");
  if (cellAt(header, row, "width") === "") return countAddsUp;
  const othersHaveLabels = body.every((above) => cellAt(header, above, "id") !== "");
  return addsUp("width") && (othersHaveLabels || (countAddsUp && body.length > 2));
}
