import type { Table } from "./table.js";

/** A table as it stands on a page. A plain table has one group, with no name. */
export interface TableLayout {
  columns: Table["columns"];
  groups: { name?: string; rows: LaidRow[] }[];
}

export interface LaidRow {
  cells: string[];
  /** The carried cells whose columns did not fit, for a line below the row. */
  overflow: string;
}

export const GUTTER = "  ";

/** Puts rows under the names of their groups, and keeps the carried columns that fit in `room` characters. */
export function layOut({ columns, rows, isGrouped }: Omit<Table, "title">, room: number): TableLayout {
  const first = isGrouped ? 1 : 0;
  let end = first;
  for (let taken = 0; end < columns.length; end++) {
    taken +=
      rows.reduce((most, row) => Math.max(most, row[end]?.length ?? 0), columns[end].heading.length) +
      GUTTER.length;
    if (taken > room && columns[end].isCarried) break;
  }
  const groups: TableLayout["groups"] = isGrouped ? [] : [{ rows: [] }];
  for (const row of rows) {
    if (isGrouped && groups.at(-1)?.name !== row[0]) groups.push({ name: row[0], rows: [] });
    const overflow = labelledCells(columns.slice(end).map(({ heading }, n) => [heading, row[end + n]]));
    groups.at(-1)?.rows.push({ cells: row.slice(first, end), overflow });
  }
  return { columns: columns.slice(first, end), groups };
}

export const BETWEEN_CELLS = " · ";

/** "Rack: B4 · Heat: H771" */
export function labelledCells(cells: [heading: string, text: string][]): string {
  return cells.flatMap(([heading, text]) => (text ? `${heading}: ${text}` : [])).join(BETWEEN_CELLS);
}
