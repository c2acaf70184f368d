import type { InputIssue } from "@skive/core";
import { type Cell, CellFault, LONGEST_FIGURE } from "../cells/cell.js";
import { isCurrency } from "../cells/figures.js";
import { isNumeral, readNumeral, type Settle, unmistakable } from "../cells/numeral.js";
import { unitNamed, withoutNoise } from "../cells/units.js";
import { zoneTexts } from "../cells/zones.js";
import type { Grid } from "../files/grid.js";
import type { InputFile } from "../files/input-file.js";
import { openFile } from "../files/open.js";
import { describeRoles, findList } from "../lists/list-table.js";
import { bodyRows } from "../tables/body.js";
import { marksIn, settleInTable } from "../tables/decimal-mark.js";
import type { ListName } from "../tables/fields.js";
import { Findings } from "../tables/findings.js";
import { headerRow, refuseUnfoundColumns, startsLikeNumber } from "../tables/header.js";
import { meaningOf } from "../tables/headings.js";
import { historyHeader, summaryFinder } from "../tables/history-table.js";
import type { TableOptions } from "../tables/options.js";
import { type Role, stateRole } from "../tables/roles.js";
import { findSales, salesRows } from "../tables/sales.js";
import { sheetFor, sheetNamed } from "../tables/sheets.js";
import { cellAt, type List, type Row, type Table } from "../tables/table.js";
import type { ItemRow, ProductRow } from "./from-tables.js";
import { isResearchFile } from "./research.js";
import { gridsOf, openTable } from "./table-files.js";

interface RowsOf {
  items: ItemRow[];
  products: ProductRow[];
  history: string[][];
}

/** A pasted or dropped table as rows for `problemFromTables`. Cells that cannot be read are kept as they are. */
export async function readTable<Kind extends keyof RowsOf>(
  input: string | InputFile,
  kind: Kind,
  options: TableOptions = {},
): Promise<{ rows: RowsOf[Kind]; notices: string[] }> {
  const findings = new Findings(options);
  const grid = await openTable(asFile(input), kind, findings);
  const rows =
    kind === "history"
      ? historyRows(grid, findings)
      : listRows(findList(grid, kind, findings).table, findings);
  findings.throwIfAny();
  return { rows: rows as RowsOf[Kind], notices: findings.notices };
}

/** A list as it was written, and what was made of it. */
export interface ListReview {
  /** `position` counts from 1, as `columns` in the options does. Only an empty column has no role. */
  columns: { position: number; heading: string; role: Role | undefined; isInDoubt: boolean }[];
  /** The rows that are used, with a cell for each of `columns`. */
  cells: string[][];
  /** How it was read, in a line. */
  readAs: string;
  /** While there are any, `rows` is only a guess. `answersTo` gives the ways to settle one. */
  issues: InputIssue[];
  rows: ItemRow[] | ProductRow[];
  notices: string[];
}

/** As `readTable`, but it returns its questions with the table, for the user to see and answer. */
export async function reviewList(
  input: string | InputFile,
  list: ListName,
  options: TableOptions = {},
): Promise<ListReview> {
  const findings = new Findings(options);
  const grid = await openTable(asFile(input), list, findings);
  const { sheet, table } = findList(grid, list, findings);
  refuseUnfoundColumns([grid], findings);
  const rows = listRows(table, findings);
  const shown = sheet.columns.filter(({ heading, values }) => heading !== "" || values.length > 0);
  return {
    columns: shown.map((column) => ({
      position: column.index + 1,
      heading: column.heading,
      role: column.role,
      isInDoubt: sheet.doubted.has(column),
    })),
    cells: sheet.rows.map((row) => shown.map((column) => String(column.cellIn(row)))),
    readAs: describeRoles(sheet),
    issues: findings.issues,
    rows,
    notices: findings.notices,
  };
}

function asFile(input: string | InputFile): InputFile {
  return typeof input === "string"
    ? { name: "The pasted text", bytes: new TextEncoder().encode(input) }
    : input;
}

/** What a dropped file seems to be: a whole problem for `readProblem`, or one table for `readTable`. */
export async function identifyFile(file: InputFile): Promise<"problem" | keyof RowsOf> {
  const content = await openFile(file);
  if ("data" in content) return "problem";
  if ("text" in content && isResearchFile(content.text, file.name)) return "problem";
  const grids = gridsOf(content, file.name, new Findings({ decimalMark: "," }));
  if (grids.length > 1 && (sheetNamed(grids, "products") ?? sheetNamed(grids, "settings"))) return "problem";

  const grid = sheetFor(grids, "items");
  const header = headerRow(grid, "products")?.cells;
  const name = `${file.name.replace(/.*[/\\]/, "")} ${grid.sheet}`;
  if (/histor|verlauf|scenario|\bsales\b|verkauf|ventes|ventas/i.test(name)) return "history";
  if (!header) return historyHeader(grid, []).cells.some(isPeriod) ? "history" : "items";
  const isOnlyForProducts = header.some((cell) => meaningOf(cell, "products") && !meaningOf(cell, "items"));
  return isOnlyForProducts || /order|product|auftr|bestell|commande|pedido/i.test(name)
    ? "products"
    : "items";
}

function isPeriod(heading: Cell): boolean {
  return /^(week|period|month|day|date|yield|woche|kw|monat|datum|semaine|mois|semana|mes|fecha)$/i.test(
    `${heading}`,
  );
}

export function listRows(table: List | undefined, findings: Findings): Record<string, string>[] {
  if (!table) return [];
  // The orders are not known yet, so costs may matter.
  table.askAboutCosts?.();
  const spell = speller(table, findings);
  return table.rows.map((row) => {
    const cells = Array.from(table.columns, ([field, { note }]) => {
      const cell = cellAt(table, row, field);
      if (field === "noJointZones" && note !== "")
        return [
          field,
          zoneTexts(spell(cell))
            .map((zone) => withZoneUnit(zone, note))
            .join("; "),
        ];
      return [field, field === "id" ? String(cell) : withNote(spell(cell), note)];
    });
    const extras = table.extras.map(({ index, heading, role }) => [
      stateRole(heading, role),
      String(row.cells[index] ?? ""),
    ]);
    return Object.fromEntries([...cells, ...extras]);
  });
}

function historyRows(grid: Grid, findings: Findings): string[][] {
  const sales = findSales(grid, undefined, findings);
  if (sales) return salesRows(sales);
  const { index, cells } = historyHeader(grid, []);
  const columns = new Map(cells.map((cell, n) => [String(n), { index: n, heading: String(cell), note: "" }]));
  const demands = [...cells.keys()].filter((n) => !isPeriod(cells[n]));
  const isSummary = summaryFinder(grid, demands, findings);
  const isRemark = (row: Row, body: Row[]): boolean =>
    (cells.length > 1 && row.cells.length === 1) || isSummary(row, body);
  const rows = bodyRows(
    "history",
    grid,
    { cells, start: index, end: index + 1, columns },
    isRemark,
    findings,
  );
  // A date such as 12.03 says nothing of the decimal mark.
  const figures = new Map(
    [...columns].filter(([, { heading }]) => !isPeriod(heading) || /yield/i.test(heading)),
  );
  const spell = speller({ name: "history", grid, columns: figures, rows }, findings);
  return [cells.map(String), ...rows.map((row) => cells.map((_, n) => spell(row.cells[n] ?? "")))];
}

/** Cells leave their file behind, so what only the file could settle is rewritten to stand alone. */
function speller(table: Table, findings: Findings): (cell: Cell) => string {
  const settle = settleInTable(table, findings);
  const plain = marksIn(table).has(",") ? unmistakable : String;
  return (cell) => {
    if (typeof cell === "number") return plain(withoutNoise(cell));
    if (cell.length > LONGEST_FIGURE || (cell.includes("(") && !cell.includes(";"))) return cell;
    return cell.replace(/\d+(?:[.,]\d+)+/g, (numeral) => respell(numeral, settle, plain));
  };
}

function respell(numeral: string, settle: Settle, plain: (value: number) => string): string {
  let text = numeral;
  try {
    readNumeral(numeral, (_, readings) => {
      text = plain(settle(numeral, readings));
      return 0;
    });
  } catch (fault) {
    if (!(fault instanceof CellFault)) throw fault;
    // A form reads 1.200 as a decimal. With a comma it stays in doubt, and is shown as a fault at its cell.
    text = numeral.replace(".", ",");
  }
  return text;
}

/** Moves a heading's unit, currency or per cent sign into the cell. */
function withNote(text: string, note: string): string {
  if (isCurrency(note) && /^[\d .,]+\/\p{L}+$/u.test(text)) return text.replace("/", ` ${note}/`);
  if (!startsLikeNumber(text) || !/^[\d .,/-]+$/.test(text)) return text;
  if (note === "%") return isNumeral(text) && Number(text.replace(",", ".")) > 1 ? `${text}%` : text;
  return unitNamed(note) || isCurrency(note) ? `${text} ${note}` : text;
}

function withZoneUnit(zone: string, note: string): string {
  return unitNamed(note) && /\d$/.test(zone) && !/['"]|\d ?(?!to |bis |a )[a-z]/i.test(zone)
    ? `${zone} ${note}`
    : zone;
}
