import { escapeHtml } from "../wording/safe-text.js";
import { groupsOf, type Table } from "./table.js";

export const TICK_BOX = '<span class="box"></span>';

/** `tick` is the heading of a last column of boxes. */
export function tableHtml(table: Table, kind = "figures", tick?: string): string {
  const { columns, groups } = groupsOf(table);
  const line = (tag: string, cells: string[], last: string): string => {
    const html = cells.map(
      (cell, n) => `<${tag}${columns[n].numeric ? ' class="number"' : ""}>${escapeHtml(cell)}</${tag}>`,
    );
    return `<tr>${html.join("")}${tick ? `<${tag} class="number">${last}</${tag}>` : ""}</tr>`;
  };
  const head = line(
    "th",
    columns.map(({ heading }) => heading),
    escapeHtml(tick ?? ""),
  );
  const bodies = groups.map(({ name, rows }) =>
    groupHtml(
      name,
      columns.length + (tick ? 1 : 0),
      rows.map((row) => line("td", row, TICK_BOX)),
    ),
  );
  return `<table class="${kind}">\n<thead>${head}</thead>\n${bodies.join("\n")}\n</table>`;
}

/** Rows that are already HTML, under their group's name if they have one. */
export function groupHtml(name: string | undefined, columns: number, rows: string[]): string {
  const heading =
    name === undefined
      ? ""
      : `<tr class="group"><th colspan="${columns}" scope="rowgroup">${escapeHtml(name)}</th></tr>\n`;
  return `<tbody>\n${heading}${rows.join("\n")}\n</tbody>`;
}
