import { type Cell, plainFigures } from "../cells/cell.js";
import { filledCells, type Grid, isBlankRow } from "../files/grid.js";
import { columnChoices, indexOfChoice, indexOfHeading, rowChoices } from "./column-choices.js";
import type { ListName } from "./fields.js";
import type { Findings } from "./findings.js";
import { meaningOf } from "./headings.js";
import type { Column, Row } from "./table.js";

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

/** Where a list starts. Its columns are yet to be given out. */
export function findHeader(grid: Grid, list: ListName, chosen: string[]): Header {
  const top = topRows(grid);
  const firstData = top.findIndex((row) => isDataRow(row, top));
  const above = top.at(firstData < 0 ? 0 : firstData - 1);
  const unknownHeader = firstData !== 0 && filledCells(above?.cells ?? []).length > 1 ? above : undefined;
  const row = headerRow(grid, list, chosen) ?? rowOfFields(top, list) ?? unknownHeader;
  const start = (row ?? top[firstData])?.index ?? 0;
  return { cells: row?.cells ?? [], start, end: row ? start + 1 : start, columns: new Map() };
}

/** A header whose width has a heading that only its cells can confirm, such as "Cut length". */
function rowOfFields(top: Row[], list: ListName): Row | undefined {
  const isQuantity = (cell: Cell): boolean => /^(available|demand)$/.test(meaningOf(cell, list)?.field ?? "");
  return top.find(
    ({ cells }) => filledCells(cells).length > 1 && !cells.some(startsLikeNumber) && cells.some(isQuantity),
  );
}

/** A choice that names no table may be missing from one of them, but not from all. */
export function refuseUnfoundColumns(grids: (Grid | undefined)[], findings: Findings): void {
  const rows = grids.flatMap((grid) => (grid ? topRows(grid) : []));
  const choices = [
    ...columnChoices(findings).map(
      (choice) => [choice.field === "ignored" ? "ignoreColumn" : "column", choice] as const,
    ),
    ...rowChoices(findings).map((choice) => ["onlyRows", choice] as const),
  ];
  for (const [option, choice] of choices) {
    if (choice.table || rows.some(({ cells }) => indexOfChoice(cells, choice) >= 0)) continue;
    const place = { path: [option], location: findings.option(option) };
    findings.fault(place, "names a column that no table has", "Check its spelling.", choice.column);
  }
}

/** A lone figure above wider rows is a title, such as a date. */
function isDataRow({ cells }: Row, top: Row[]): boolean {
  const isLone = (row: readonly Cell[]): boolean => filledCells(row).length === 1;
  const isTitle = isLone(cells) && /\p{L}{5}.*\p{L}{5}|\d-\d\d-\d/u.test(cells.join("").slice(0, 100));
  return cells.some(startsLikeNumber) && !(isTitle && top.length > 1);
}
