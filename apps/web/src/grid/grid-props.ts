import type { Cell, Column } from "./column.js";
import type { Row } from "./rows.js";

export interface GridProps {
  label: string;
  /** The first key of its cells' paths. */
  table: string;
  columns: Column[];
  rows: readonly Row[];
  /** The index in a path of the first row. */
  firstRow?: number;
  onType(cell: Cell, text: string): void;
  /** Given the keys from the cell's own rightward. */
  onPaste(row: number, keys: string[], text: string): void;
  /** With it, a blank row at the end takes new entries too. */
  onRemove?(row: number): void;
}
