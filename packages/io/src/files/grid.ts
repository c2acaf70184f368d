import type { Cell } from "../cells/cell.js";

/** The cells of a text file or of one sheet, trimmed, with empty rows kept so that row numbers stay true. */
export interface Grid {
  source: string;
  sheet?: string;
  /** Of a text file with several columns. */
  delimiter?: string;
  rows: Cell[][];
  /** Of a sheet. */
  isHidden?: boolean;
  layout?: SheetLayout;
}

/** What a sheet holds beside its values. Rows and columns count from 0. */
export interface SheetLayout {
  /** Hidden or filtered out, and not empty. */
  hiddenRows: number[];
  merges: Range[];
  /** The numbers whose format shows a unit. */
  units: { row: number; column: number; unit: string }[];
}

/** A block of cells, with both ends included. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Stands in for a formula that was never calculated, so that it is never taken for a blank or a 0. */
export const UNCALCULATED = "a formula with no saved value";
export const RECALCULATE = "Open the workbook in a spreadsheet, have it recalculate, and save it.";

export function isBlankRow(row: readonly (Cell | undefined)[]): boolean {
  return row.every((cell) => cell === "" || cell === undefined);
}

export function filledCells(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => cell !== "");
}
