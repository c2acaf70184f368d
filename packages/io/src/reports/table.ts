/** A table that is ready to show. */
export interface Table {
  title: string;
  columns: { heading: string; numeric?: boolean }[];
  rows: string[][];
  /** The first column names each row's group, such as its material, and a group's rows stand together. */
  isGrouped?: boolean;
}

/** Text, or a number with the way to show it. `format` is a spreadsheet's number format. */
export type Figure = string | { value: number; text: string; format?: string };

/** A table whose numbers are still numbers, for a workbook. */
export interface FigureTable extends Omit<Table, "rows"> {
  rows: Figure[][];
}

/** One column of a table of `Row`s. */
export interface ColumnOf<Row> {
  heading: string;
  numeric?: boolean;
  /** For the first column only. */
  namesGroups?: boolean;
  cell: (row: Row) => Figure;
}

/** Columns that are `false` are left out. */
export function tabulate<Row>(
  title: string,
  rows: readonly Row[],
  wanted: (ColumnOf<Row> | false)[],
): FigureTable {
  const columns = wanted.filter((column) => column !== false);
  return {
    title,
    columns: columns.map(({ heading, numeric }) => ({ heading, numeric })),
    rows: rows.map((row) => columns.map(({ cell }) => cell(row))),
    ...(columns[0]?.namesGroups && { isGrouped: true }),
  };
}

export function shown({ rows, ...table }: FigureTable): Table {
  return {
    ...table,
    rows: rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : cell.text))),
  };
}

/** A table's rows under the names of their groups, with no column for those. A plain table has one, with no name. */
export function groupsOf({ columns, rows, isGrouped }: Omit<Table, "title">): {
  columns: Table["columns"];
  groups: { name?: string; rows: string[][] }[];
} {
  if (!isGrouped) return { columns, groups: [{ rows }] };
  const groups: { name: string; rows: string[][] }[] = [];
  for (const [name, ...cells] of rows) {
    if (groups.at(-1)?.name !== name) groups.push({ name, rows: [] });
    groups.at(-1)?.rows.push(cells);
  }
  return { columns: columns.slice(1), groups };
}
