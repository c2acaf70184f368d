import { escapeHtml } from "../wording/safe-text.js";
import type { Table } from "./table.js";
import { type LaidRow, layOut } from "./table-layout.js";

/** About how many characters of a table fit across the paper, beside a column of boxes. */
const CHARACTERS_ACROSS = 95;

export const TICK_BOX = '<span class="box"></span>';

/** A short table, with its groups' names among its rows. */
export function tableHtml(table: Table, kind = "figures"): string {
  const { columns, groups } = layOut(table, CHARACTERS_ACROSS);
  const bodies = groups.map(({ name, rows }) => {
    const lines = rows.map((row) => rowHtml(row, columns));
    return `<tbody>\n${groupRow(name, columns.length)}${lines.join("\n")}\n</tbody>`;
  });
  return `<table class="${kind}">\n<thead><tr>${headingsHtml(columns)}</tr></thead>\n${bodies.join("\n")}\n</table>`;
}

/** A list to work through, with a box to tick on each row under the heading `tick`. */
export function checklistHtml(table: Table, tick: string): string {
  const { columns, groups } = layOut(table, CHARACTERS_ACROSS);
  const head = `<tr>${headingsHtml([...columns, { heading: tick, numeric: true }])}</tr>`;
  const tables = groups.map(({ name, rows }) => {
    const lines = rows.map((row) => rowHtml(row, columns, `<td class="number">${TICK_BOX}</td>`));
    return longTableHtml("checklist", groupRow(name, columns.length + 1) + head, lines);
  });
  return tables.join("\n");
}

/** Its head is printed again on each page, so a group's name there is never left on the page before. */
export function longTableHtml(kind: string, head: string, rows: string[], columns = 0): string {
  return `<table class="${kind}">${"<col>".repeat(columns)}\n<thead>${head}</thead>\n<tbody>\n${rows.join("\n")}\n</tbody>\n</table>`;
}

export function groupRow(name: string | undefined, columns: number): string {
  return name === undefined
    ? ""
    : `<tr class="group"><th colspan="${columns}">${escapeHtml(name)}</th></tr>\n`;
}

function rowHtml({ cells, overflow }: LaidRow, columns: Table["columns"], last = ""): string {
  const html = cellsHtml("td", cells, columns) + last;
  if (overflow === "") return `<tr>${html}</tr>`;
  const span = columns.length + (last === "" ? 0 : 1);
  return `<tr class="continued">${html}</tr><tr class="overflow quiet"><td colspan="${span}">${escapeHtml(overflow)}</td></tr>`;
}

function headingsHtml(columns: Table["columns"]): string {
  return cellsHtml(
    "th",
    columns.map(({ heading }) => heading),
    columns,
  );
}

function cellsHtml(tag: string, cells: string[], columns: Table["columns"]): string {
  return cells
    .map((cell, n) => `<${tag}${columns[n].numeric ? ' class="number"' : ""}>${escapeHtml(cell)}</${tag}>`)
    .join("");
}
