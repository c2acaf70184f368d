import type { Cell } from "../cells/cell.js";

/** The cells of a text file or of one sheet, trimmed, with empty rows kept so that row numbers stay true. */
export interface Grid {
  source: string;
  sheet?: string;
  /** Of a text file with several columns. */
  delimiter?: string;
  rows: Cell[][];
}

export function isBlankRow(row: readonly (Cell | undefined)[]): boolean {
  return row.every((cell) => cell === "" || cell === undefined);
}

export function filledCells(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => cell !== "");
}
