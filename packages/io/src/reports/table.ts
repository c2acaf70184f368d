/** A table that is ready to show. */
export interface Table {
  title: string;
  /** Carried columns are the user's own, and come last. */
  columns: { heading: string; numeric?: boolean; isCarried?: boolean }[];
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
  isCarried?: boolean;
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
    columns: columns.map(({ heading, numeric, isCarried }) => ({
      heading,
      numeric,
      ...(isCarried && { isCarried }),
    })),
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
