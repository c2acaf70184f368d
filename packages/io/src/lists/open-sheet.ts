import { saysTotal } from "../cells/label.js";
import { filledCells, type Grid } from "../files/grid.js";
import { materialMentioned } from "../materials/spelling.js";
import { takeUnitsRow } from "../tables/body.js";
import {
  type ColumnChoice,
  columnChoices,
  indexOfChoice,
  type RowChoice,
  roleNamed,
} from "../tables/column-choices.js";
import type { ListName } from "../tables/fields.js";
import type { Findings } from "../tables/findings.js";
import { findHeader, type Header, startsLikeNumber } from "../tables/header.js";
import { meaningOf } from "../tables/headings.js";
import { isField, type Role } from "../tables/roles.js";
import { placeOfTable, type Row } from "../tables/table.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import { listBody } from "./body.js";
import { ListColumn } from "./column.js";
import { findFields, findFieldsByPosition } from "./find-fields.js";
import {
  type Block,
  blockGrid,
  blocksOf,
  blockTitles,
  materialSubheadings,
  withoutDittos,
} from "./layout.js";
import { withCell } from "./select-rows.js";
import { ListSheet } from "./sheet.js";

/** The heading of the column that subheadings, or the titles of blocks, are put in. */
const GROUP = "Group";

/** Finds a list's header, fields and rows. */
export function openSheet(written: Grid, list: ListName, findings: Findings): ListSheet {
  const choices = columnChoices(findings).filter(
    ({ field, table = list }) => table === list && roleNamed(field, list),
  );
  const headings = choices.filter(
    ({ field, column }) => isField(roleNamed(field, list)) && !/^\d+$/.test(column),
  );
  const header = findHeader(
    written,
    list,
    headings.map(({ column }) => column),
  );
  const units = takeUnitsRow(written, header);
  const grid = withoutDittos(written, header);
  const { parts, titles, report } = splitBlocks(grid, header, choices, list);
  const cells = header.end > header.start ? parts[0].rows[header.start] : [];

  const size = parts
    .flatMap(({ rows }) => rows.slice(header.start))
    .reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: size }, (_, n) => new ListColumn(n, cells[n] ?? "", units[n]));
  const groups = titles?.map((title) => grid.rows.map(() => title)) ?? [materialSubheadings(grid, header)];
  if (groups[0]) columns.push(new ListColumn(size, `${GROUP} [material]`));
  const sheet = new ListSheet(list, grid, columns, findings);
  sheet.rows = parts.flatMap((part) => likelyRows(part, header));
  report?.(sheet);

  for (const choice of choices) applyChoice(sheet, choice);
  if (cells.length > 0) findFields(sheet);
  else if (!columns.some(({ role }) => isField(role))) findFieldsByPosition(sheet, header.start);
  if (!sheet.column("width")) return sheet;

  for (const column of columns) if (isField(column.role)) header.columns.set(column.role, column);
  sheet.rows = parts.flatMap((part, n) =>
    listBody(list, part, { ...header, cells }, findings).map((row) => {
      const group = groups[n]?.[row.index];
      return group === undefined ? row : withCell(row, size, group);
    }),
  );
  return sheet;
}

/** Enough to judge the columns by, before it is known which rows are totals. */
function likelyRows({ rows }: Grid, { end }: Header): Row[] {
  return rows.flatMap((cells, index) =>
    index >= end && cells.some(startsLikeNumber) && !cells.some(saysTotal) ? { index, cells } : [],
  );
}

/** A later choice for a column, or for a field, replaces an earlier one. */
function applyChoice(sheet: ListSheet, choice: ColumnChoice): void {
  const role = roleNamed(choice.field, sheet.name) as Role;
  const column = chosenColumn(sheet, choice);
  if (!column) {
    if (isField(role) && !choice.table) sheet.notice(`there is no column ${quoted(choice.column)}.`);
    return;
  }
  for (const earlier of isField(role) ? sheet.withRole(role) : []) {
    earlier.role = undefined;
    earlier.isChosen = false;
  }
  column.choose(role);
}

export function chosenColumn(sheet: ListSheet, choice: ColumnChoice | RowChoice): ListColumn | undefined {
  const headings = sheet.columns.map(({ heading }) => heading);
  const column = sheet.columns[indexOfChoice(headings, choice)];
  if (!column && choice.table)
    sheet.findings.fault(
      placeOfTable(sheet),
      `has no column ${quoted(choice.column)}`,
      "Check its spelling.",
    );
  return column;
}

interface Blocks {
  /** One grid for each block that is read, all with the same columns. */
  parts: Grid[];
  /** The material of each. */
  titles?: string[];
  /** Tells the user what was made of them, or asks. */
  report?: (sheet: ListSheet) => void;
}

/** Blocks side by side are one list. With titles they may be anything, such as the stock and the orders. */
function splitBlocks(grid: Grid, header: Header, choices: ColumnChoice[], list: ListName): Blocks {
  const blocks = blocksOf(header);
  if (blocks.length === 0) return { parts: [grid] };
  const titles = blockTitles(grid, header, blocks);
  const width = choices.findLast(({ field }) => roleNamed(field, list) === "width");
  const at = width ? indexOfChoice(header.cells, width) : -1;
  const chosen = blocks.find(([start, end]) => at >= start && at < end && (titles || start > blocks[0][0]));
  if (chosen) return { parts: [blockGrid(grid, chosen, chosen[0])] };

  const parts = blocks.map((block) => blockGrid(grid, block, blocks[0][0]));
  if (!titles)
    return {
      parts,
      report: (sheet) => sheet.notice(`read ${blocks.length} blocks side by side as one list.`),
    };
  if (titles.every((title) => materialMentioned(title))) return { parts, titles };
  const widthIn = ([start, end]: Block): number =>
    start +
    Math.max(
      0,
      header.cells.slice(start, end).findIndex((cell) => meaningOf(cell, list)?.field === "width"),
    );
  const answers = blocks.map((block, n) => ({
    label: `Read only ${titles[n] ? quoted(titles[n]) : `block ${n + 1}`}`,
    table: list,
    column: String(widthIn(block) + 1),
    role: "width" as const,
  }));
  const message = `has blocks side by side, under ${listed(filledCells(titles).map((title) => quoted(String(title))))}`;
  const advice = "If they are one list, remove their titles.";
  return { parts, report: (sheet) => sheet.findings.ask(placeOfTable(sheet), message, answers, advice) };
}
