import type { Cell } from "../cells/cell.js";
import { answerIn, statusIn } from "../cells/status.js";
import { materialKey } from "../materials/spelling.js";
import { describeColumn, type Row } from "../tables/table.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import { isNothing, type ListColumn, roughFigure } from "./column.js";
import type { ListSheet } from "./sheet.js";

/** Drops the rows of zeros that fill out a form. */
export function dropFillers(sheet: ListSheet, width: ListColumn): void {
  const figures = sheet.count ? [width, sheet.count] : [width];
  const isFiller = (row: Row): boolean =>
    figures.every((column) => roughFigure(column.cellIn(row)) === 0) &&
    figures.some((column) => column.cellIn(row) !== "");
  drop(sheet, isFiller, "with nothing but zeros");
}

/** Keeps the rows that have one of the wanted values. */
export function keepOnly(sheet: ListSheet, column: ListColumn, values: string[]): void {
  const keyIn = (row: Row): string => materialKey(String(column.cellIn(row)));
  const keys = new Set(values.map((value) => materialKey(value)));
  if (!sheet.rows.some((row) => keys.has(keyIn(row)))) {
    const remedy = `Set ${sheet.findings.option("onlyRows")} to one of ${listed(column.values.map(quoted))}.`;
    sheet.findings.fault(sheet.placeOf(column), `has no ${listed(values.map(quoted))}`, remedy);
  } else leaveOut(sheet, column, (row) => !keys.has(keyIn(row)));
}

export function dropDisabled(sheet: ListSheet): void {
  const tests = sheet.withRole("enabled", "disabled").map((column) => {
    // Where only the wanted rows are ticked, a blank is a no.
    const blankIsOut = column.holds((value) => answerIn(value) === true);
    const isOut = (cell: Cell): boolean => {
      if (column.role === "disabled") return !isNothing(cell) && answerIn(cell) !== false;
      return isNothing(cell) ? blankIsOut : (answerIn(cell) ?? statusIn(cell)) === false;
    };
    return { column, isOut };
  });
  for (const { column, isOut } of tests) leaveOut(sheet, column, (row) => isOut(column.cellIn(row)));
}

export function fillDown(sheet: ListSheet, column: ListColumn): void {
  let above: Cell = "";
  sheet.rows = sheet.rows.map((row) => {
    if (column.cellIn(row) !== "") above = column.cellIn(row);
    return withCell(row, column.index, above);
  });
}

export function withCell({ index, cells }: Row, position: number, cell: Cell): Row {
  const length = Math.max(cells.length, position + 1);
  return { index, cells: Array.from({ length }, (_, n) => (n === position ? cell : (cells[n] ?? ""))) };
}

function leaveOut(sheet: ListSheet, column: ListColumn, isOut: (row: Row) => boolean): void {
  sheet.leftOut = sheet.leftOut.concat(sheet.rows.filter(isOut));
  drop(sheet, isOut, `by ${describeColumn(column)}`);
}

function drop(sheet: ListSheet, isDropped: (row: Row) => boolean, why: string): void {
  const dropped = new Set(sheet.rows.filter(isDropped));
  if (dropped.size === 0) return;
  const numbers = [...new Set(Array.from(dropped, ({ index }) => String(index + 1)))];
  sheet.notice(`left out ${numbers.length === 1 ? "row" : "rows"} ${listed(numbers)}, ${why}.`);
  sheet.rows = sheet.rows.filter((row) => !dropped.has(row));
}
