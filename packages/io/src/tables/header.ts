import { type Cell, folded, plainFigures } from "../cells/cell.js";
import { filledCells, type Grid, isBlankRow } from "../files/grid.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import { columnChoices, fieldNamed, indexOfChoice, indexOfHeading } from "./column-choices.js";
import { type Field, HEADINGS, type ListName } from "./fields.js";
import type { Findings } from "./findings.js";
import { meaningOf, splitHeading } from "./headings.js";
import { type Column, describeColumn, describeGrid, placeOfTable, type Row } from "./table.js";

/** Where a list starts, and what its columns hold. */
export interface Header {
  cells: readonly Cell[];
  /** The indexes of its first row, and of the first row below it. They are equal when there is no header. */
  start: number;
  end: number;
  columns: Map<string, Column>;
}

const ROWS_SEARCHED = 50;

export function topRows({ rows }: Grid): Row[] {
  const top: Row[] = [];
  for (let index = 0; index < rows.length && top.length < ROWS_SEARCHED; index++)
    if (!isBlankRow(rows[index])) top.push({ index, cells: rows[index] });
  return top;
}

export function startsLikeNumber(cell: Cell | undefined): boolean {
  return typeof cell === "number" || /^[-+]?[.,]?\d/.test(plainFigures(cell?.slice(0, 20) ?? ""));
}

/** The row that names a width and the most other fields. */
export function headerRow(grid: Grid, list: ListName, chosen: string[] = []): Row | undefined {
  let best: Row | undefined;
  let bestScore = 0;
  for (const row of topRows(grid)) {
    const fields = new Set(row.cells.map((cell) => meaningOf(cell, list)?.field).filter(Boolean));
    const named = chosen.filter((heading) => indexOfHeading(row.cells, heading) >= 0).length;
    // "Length, 6000" above the table is a remark, not its header.
    const figures = row.cells.filter(startsLikeNumber).length;
    const score = fields.has("width") || named > 0 ? 2 * (fields.size + named) - Math.min(figures, 1) : 0;
    if (score > bestScore) [best, bestScore] = [row, score];
  }
  return best;
}

export function findHeader(grid: Grid, list: ListName, findings: Findings): Header | undefined {
  const choices = columnChoices(findings).filter(
    ({ field, table = list }) => table === list && fieldNamed(field, list),
  );
  const headings = choices.map(({ column }) => column).filter((column) => !/^\d+$/.test(column));
  const top = topRows(grid);
  const firstData = top.findIndex((row) => isDataRow(row, top));
  const above = top.at(firstData < 0 ? 0 : firstData - 1);
  const unknownHeader = firstData !== 0 && filledCells(above?.cells ?? []).length > 1 ? above : undefined;
  const row = headerRow(grid, list, headings) ?? unknownHeader;
  const cells = row?.cells ?? [];
  const place = placeOfTable({ name: list, grid });

  const columns = new Map<string, Column>();
  for (const choice of choices) {
    const index = indexOfChoice(cells, choice);
    if (index >= 0) columns.set(fieldNamed(choice.field, list) as Field, columnAt(cells, index));
    else if (choice.table)
      findings.fault(place, `has no column ${quoted(choice.column)}`, "Check its spelling.");
    else findings.notice(`${describeGrid(grid)}: there is no column ${quoted(choice.column)}.`);
  }
  if (row) addNamedColumns(columns, grid, row, list, findings);
  else if (columns.size === 0 && firstData >= 0)
    addByPosition(columns, grid, top.slice(firstData), list, findings);

  const start = (row ?? top[firstData])?.index ?? 0;
  if (columns.has("width")) return { cells, start, end: row ? start + 1 : start, columns };
  const found = filledCells(cells).map((cell) => quoted(String(cell)));
  findings.fault(
    place,
    row
      ? `has no column of widths among ${listed(found)}`
      : "has no header row that names a column of widths",
    `Head one column "width" or "length", or set ${findings.option("column")} to width=HEADING.`,
  );
  return undefined;
}

/** A choice that names no table may be missing from one of them, but not from all. */
export function refuseUnfoundColumns(grids: (Grid | undefined)[], findings: Findings): void {
  const rows = grids.flatMap((grid) => (grid ? topRows(grid) : []));
  for (const choice of columnChoices(findings)) {
    if (choice.table || rows.some(({ cells }) => indexOfChoice(cells, choice) >= 0)) continue;
    const place = { path: ["column"], location: findings.option("column") };
    findings.fault(place, "names a column that no table has", "Check its spelling.", choice.column);
  }
}

/** A lone figure above wider rows is a title, such as a date. */
function isDataRow({ cells }: Row, top: Row[]): boolean {
  const isLone = (row: readonly Cell[]): boolean => filledCells(row).length === 1;
  const isTitle = isLone(cells) && /\p{L}{5}.*\p{L}{5}|\d-\d\d-\d/u.test(cells.join("").slice(0, 100));
  return cells.some(startsLikeNumber) && !(isTitle && top.length > 1);
}

function columnAt(cells: readonly Cell[], index: number): Column {
  const heading = String(cells[index] ?? "");
  return { index, heading, note: splitHeading(heading).note.replace(/^\//, "") };
}

function addNamedColumns(
  columns: Map<string, Column>,
  grid: Grid,
  { cells, index: at }: Row,
  list: ListName,
  findings: Findings,
): void {
  const taken = new Set(Array.from(columns.values(), ({ index }) => index));
  const meanings = cells.map((cell, index) => {
    // "Nombre" is a name in Spanish and a count in French.
    const isCount =
      /^nombre( de | d['’]|\W*$)/.test(folded(String(cell))) && startsLikeNumber(grid.rows[at + 1]?.[index]);
    return taken.has(index) ? undefined : meaningOf(isCount ? "quantite" : cell, list);
  });
  for (const field of new Set(meanings.flatMap((meaning) => meaning?.field ?? []))) {
    if (columns.has(field)) continue;
    const ranks = meanings.map((meaning) => (meaning?.field === field ? meaning.rank : Infinity));
    const best = Math.min(...ranks);
    const rivals = ranks.flatMap((rank, index) => (rank === best ? [columnAt(cells, index)] : []));
    columns.set(field, rivals[0]);
    if (rivals.length === 1 || field === "id") continue;
    const [first, second] = rivals;
    const example = first.heading === second.heading ? first.index + 1 : first.heading;
    findings.fault(
      { path: [list], location: `${describeGrid(grid)}: row ${at + 1}` },
      `the columns ${listed(rivals.map(describeColumn))} could each be the ${HEADINGS[field].toLowerCase()}`,
      `Rename one, or set ${findings.option("column")} to ${quoted(`${field}=${example}`)} or the like.`,
    );
  }
}

/** With no header: a width, then perhaps a quantity, and perhaps one column of labels. */
function addByPosition(
  columns: Map<string, Column>,
  grid: Grid,
  rows: Row[],
  list: ListName,
  findings: Findings,
): void {
  const used = [...new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, n) => (cell === "" ? [] : n))))];
  const figures = used.filter((n) => startsLikeNumber(rows[0].cells[n])).sort((a, b) => a - b);
  const others = used.filter((n) => !figures.includes(n));
  if (figures.length > 2 || others.length > 1) return;
  const isCountLater = figures.length === 1 && rows.some(({ cells }) => startsLikeNumber(cells[others[0]]));
  const positions = {
    width: figures[0],
    [list === "items" ? "available" : "demand"]:
      isCountLater && others[0] > figures[0] ? others.pop() : figures[1],
    id: others[0],
  };
  for (const [field, index] of Object.entries(positions))
    if (index !== undefined) columns.set(field, columnAt([], index));
  if (columns.size === 1) return;
  const reading = Array.from(columns, ([field, { index }]) => `column ${index + 1} as ${quoted(field)}`);
  findings.notice(`${describeGrid(grid)}: there is no header row. Read ${listed(reading)}.`);
}
