import type { Cell } from "../../cells/cell.js";
import { type Range, UNCALCULATED } from "../grid.js";

/** Under a date format, 0 reads as the calendar's first day. */
const PLACEHOLDERS: Cell[] = [0, "0", "", "1899-12-30", UNCALCULATED];

/**
 * Programs that cannot calculate save 0 or nothing as each formula's value. So in a workbook that awaits
 * calculation, a column in which no formula has any other value holds placeholders.
 */
export function markPlaceholders(rows: Cell[][], formulas: Iterable<Range>): void {
  const rowsByColumn = new Map<number, number[]>();
  for (const { top, left, bottom, right } of formulas) {
    for (let row = top; row <= bottom && row < rows.length; row++) {
      for (let column = left; column <= right && column < rows[row].length; column++) {
        if (!rowsByColumn.has(column)) rowsByColumn.set(column, []);
        rowsByColumn.get(column)?.push(row);
      }
    }
  }
  for (const [column, calculated] of rowsByColumn) {
    if (calculated.every((row) => PLACEHOLDERS.includes(rows[row][column])))
      for (const row of calculated) rows[row][column] = UNCALCULATED;
  }
}
