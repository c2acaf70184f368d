import { unmistakable } from "../cells/numeral.js";
import { unitNamed, withoutNoise } from "../cells/units.js";
import { type Grid, type SheetLayout, UNCALCULATED } from "../files/grid.js";
import { listed } from "../wording/numbers.js";
import type { Findings } from "./findings.js";
import { headerRow, startsLikeNumber, topRows } from "./header.js";
import { splitHeading } from "./headings.js";
import { fillMerges, flattenHeader } from "./merged-cells.js";
import { describeGrid, type TableName } from "./table.js";

/** A sheet with what its layout says written into its cells, so that it reads like a text file. */
export function plainGrid({ layout, ...sheet }: Grid, table: TableName, findings: Findings): Grid {
  if (!layout) return sheet;
  const { hiddenRows, merges, units } = layout;
  if (sheet.isHidden) findings.notice(`${describeGrid(sheet)}: the sheet is hidden, and is read.`);
  if (hiddenRows.length > 0) {
    const [rows, are] = hiddenRows.length === 1 ? ["row", "is"] : ["rows", "are"];
    const numbers = listed(hiddenRows.map((row) => String(row + 1)));
    findings.notice(
      `${describeGrid(sheet)}: ${rows} ${numbers} ${are} hidden or filtered out, and ${are} read like the others. To leave a row out, delete it.`,
    );
  }
  if (merges.length + units.length === 0) return sheet;

  const grid = { ...sheet, rows: sheet.rows.map((row) => [...row]) };
  const found = table === "settings" ? -1 : headerIndex(grid);
  const headerAt = found < 0 ? found : flattenHeader(grid, merges, found);
  showUnits(grid, units, headerAt);
  fillMerges(grid, merges, headerAt);
  return grid;
}

/** −1 for a sheet with no header. */
function headerIndex(grid: Grid): number {
  const named = headerRow(grid, "items") ?? headerRow(grid, "products");
  if (named && !named.cells.some(startsLikeNumber)) return named.index;
  const top = topRows(grid);
  return top[top.findIndex(({ cells }) => cells.some(startsLikeNumber)) - 1]?.index ?? -1;
}

/** A unit that a whole column shares goes in its heading, so that the numbers stay numbers. Others go in the cell. */
function showUnits({ rows }: Grid, units: SheetLayout["units"], headerAt: number): void {
  const byColumn = new Map<number, SheetLayout["units"]>();
  for (const cell of units) {
    if (rows[cell.row][cell.column] === UNCALCULATED) continue;
    if (!byColumn.has(cell.column)) byColumn.set(cell.column, []);
    byColumn.get(cell.column)?.push(cell);
  }
  for (const [column, cells] of byColumn) {
    const [{ unit }] = cells;
    const heading = rows[headerAt]?.[column] ?? "";
    const { note } = splitHeading(heading);
    const figures = rows.filter((row, n) => n > headerAt && startsLikeNumber(row[column])).length;
    const isShared =
      cells.length === figures && cells.every((cell) => cell.unit === unit && cell.row > headerAt);
    if (isShared && unitNamed(note)?.symbol === unit) continue;
    if (isShared && note === "" && heading !== "") rows[headerAt][column] = `${heading} (${unit})`;
    else
      for (const cell of cells)
        rows[cell.row][column] = `${unmistakable(withoutNoise(Number(rows[cell.row][column])))} ${cell.unit}`;
  }
}
