import { terminalSafe } from "../wording/safe-text.js";
import type { Table } from "./table.js";
import { BETWEEN_CELLS, GUTTER, layOut } from "./table-layout.js";

const NARROWEST_WRAP = 28;
const DOUBLE_WIDTH =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

/** The columns that a terminal gives this text. */
function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let columns = 0;
  for (const mark of text) columns += /[\p{M}\p{Cf}]/u.test(mark) ? 0 : DOUBLE_WIDTH.test(mark) ? 2 : 1;
  return columns;
}

/** Breaks only before `joint`, so that a word or a piece stays whole. */
export function wrap(text: string, columns: number, joint = " "): string[] {
  const [first, ...rest] = text.split(joint);
  const lines = [first];
  for (const part of rest) {
    const longer = lines[lines.length - 1] + joint + part;
    if (columnsOf(longer) <= columns) lines[lines.length - 1] = longer;
    else lines.push((joint + part).trimStart());
  }
  return lines;
}

/** Aligned columns for a terminal, with every cell made safe. A last column of sums wraps to fit `columns`. */
export function tableText(table: Omit<Table, "title">, columns = Infinity): string {
  const { columns: heads, groups } = layOut(
    { ...table, rows: table.rows.map((row) => row.map(terminalSafe)) },
    columns,
  );
  const header = heads.map(({ heading }) => terminalSafe(heading));
  const rows = [header, ...groups.flatMap((group) => group.rows.map(({ cells }) => cells))];
  const widths = heads.map((_, n) => rows.reduce((most, row) => Math.max(most, columnsOf(row[n] ?? "")), 0));
  const margin = table.isGrouped ? GUTTER : "";
  const indent = widths.slice(0, -1).reduce((sum, width) => sum + width + GUTTER.length, margin.length);
  const line = (row: string[]): string => {
    const cells = heads.map(({ numeric }, n) => {
      const cell = row[n] ?? "";
      const padding = " ".repeat(widths[n] - columnsOf(cell));
      if (numeric) return padding + cell;
      if (n < widths.length - 1) return cell + padding;
      return wrap(cell, Math.max(NARROWEST_WRAP, columns - indent), " + ").join(`\n${" ".repeat(indent)}`);
    });
    return (margin + cells.join(GUTTER)).trimEnd();
  };
  const inset = margin + GUTTER.repeat(2);
  const below = (overflow: string): string[] =>
    overflow === ""
      ? []
      : wrap(terminalSafe(overflow), columns - inset.length, BETWEEN_CELLS).map((text) => inset + text);
  const body = groups.flatMap(({ name, rows }) =>
    (name === undefined ? [] : [name]).concat(
      rows.flatMap(({ cells, overflow }) => [line(cells), ...below(overflow)]),
    ),
  );
  return [line(header), ...body].join("\n");
}
