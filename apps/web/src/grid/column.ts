import type { ReactNode } from "react";
import type { Row } from "./rows.js";

export interface Column {
  key: string;
  heading: string;
  unit?: string;
  /** Numbers, the usual kind, are set to the right. */
  kind?: "text";
  /** What a blank cell means. */
  blank?: string;
  /** The least width, in rem. */
  width?: number;
  picture?: (text: string) => ReactNode;
  /** Makes the heading editable. */
  onRename?: (heading: string) => void;
  /** Makes the column read-only, for a table that shows more of another table's rows. */
  show?: (row: Row, index: number) => string;
}

export interface Cell {
  row: number;
  key: string;
}
