import type { InputIssue } from "@skive/core";
import type { Cell } from "../cells/cell.js";
import type { Grid } from "../files/grid.js";
import { quoted, terminalSafe } from "../wording/safe-text.js";
import type { StatedRole } from "./roles.js";

export type TableName = "items" | "products" | "history" | "settings";

/** Rows of cells under named columns, from a file or from a form. */
export interface Table {
  name: TableName;
  /** Missing when the cells were typed into a form. */
  grid?: Grid;
  /** By field. In a history, by position. */
  columns: Map<string, Column>;
  rows: Row[];
}

/** The stock or the orders. */
export interface List extends Table {
  name: "items" | "products";
  /** The columns that say what a piece is, and those that are carried along. */
  extras: Extra[];
  /** Raises the questions that matter only when costs do. */
  askAboutCosts?: () => void;
}

/** A row of the stock that a status or an option kept out of the problem, as text. */
export interface LeftOutRow {
  id: string;
  width: string;
  available: string;
  cost: string;
  /** Its other cells, by heading. */
  cells: Record<string, string>;
  /** Nothing but its material or its paperwork sets it apart from the rows that were used. */
  isUsable: boolean;
}

export interface Extra {
  index: number;
  /** Unique among the extras, and never blank. */
  heading: string;
  /** What an option would call it. */
  reference: string;
  role: StatedRole;
  /** Carried only because nothing is known of it. */
  isUnknown?: boolean;
  /** The user gave it its role, by an option or in a file's heading. */
  isChosen?: boolean;
  /** Its unit, currency or per cent sign. */
  note?: string;
}

export interface Column {
  index: number;
  /** "" when the table has no header. */
  heading: string;
  /** The heading's unit, currency or per cent sign. */
  note: string;
}

export interface Row {
  /** In the grid or the form, from 0. */
  index: number;
  cells: readonly Cell[];
}

/** Where an issue points. */
export type Place = Pick<InputIssue, "path" | "location">;

/** `stock.xlsx, sheet "Items"` */
export function describeGrid({ source, sheet }: Grid): string {
  return terminalSafe(source) + (sheet === undefined ? "" : `, sheet ${quoted(sheet)}`);
}

export function describeTable({ name, grid }: Pick<Table, "name" | "grid">): string {
  return grid ? describeGrid(grid) : name[0].toUpperCase() + name.slice(1);
}

export function describeColumn({ index, heading }: Omit<Column, "note">): string {
  return heading === "" ? String(index + 1) : quoted(heading);
}

export function placeOfTable(table: Pick<Table, "name" | "grid">): Place {
  return { path: [table.name], location: describeTable(table) };
}

export function placeOfCell(table: Table, row: Row, field: string): Place {
  const column = table.columns.get(field);
  const across = column ? `column ${describeColumn(column)}` : field;
  return {
    path: [table.name, row.index, table.name === "history" && column ? column.index : field],
    location: `${describeTable(table)}: row ${row.index + 1}, ${across}`,
  };
}

export function cellAt(table: Pick<Table, "columns">, row: Row, field: string): Cell {
  return row.cells[table.columns.get(field)?.index ?? -1] ?? "";
}
