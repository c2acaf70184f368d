import { LIMITS } from "@skive/core";
import { type Cell, CellFault, nameKey } from "../cells/cell.js";
import { readQuantity } from "../cells/figures.js";
import { mentionsTotal, readLabel, saysTotal } from "../cells/label.js";
import { withoutNoise } from "../cells/units.js";
import { filledCells, type Grid, isBlankRow } from "../files/grid.js";
import { checkLimit } from "../files/input-file.js";
import { counted, listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import type { Calendar } from "./calendar.js";
import { settleInTable } from "./decimal-mark.js";
import type { Findings } from "./findings.js";
import { startsLikeNumber } from "./header.js";
import { isMisspelling, wordsOfName } from "./misspelling.js";
import { type NamedProduct, productFinder, type SalesColumns, salesColumns } from "./sales-columns.js";
import { refuseDoubtfulColumns } from "./sales-doubts.js";
import { periodsOf } from "./sales-periods.js";
import {
  type Column,
  cellAt,
  describeTable,
  placeOfCell,
  placeOfTable,
  type Row,
  type Table,
} from "./table.js";

/** A history with one row for each sale, added up. */
export interface Sales {
  products: string[];
  periods: string[];
  /** For each period, the units of each product. */
  sums: number[][];
}

const ROLES = ["product", "quantity", "date", "period", "year"] as const;

/** Undefined for any other history. With no `products`, each name that the sales hold is one. */
export function findSales(
  grid: Grid,
  products: readonly NamedProduct[] | undefined,
  findings: Findings,
): Sales | undefined {
  const roles = salesColumns(grid, products, findings);
  if (!roles) return undefined;
  const table = salesTable(grid, roles, findings);
  refuseDoubtfulColumns(table, roles.header, findings);
  const named = products ?? namesIn(table, findings);
  const owners = ownersOf(table, named, findings);
  const quantities = quantitiesOf(table, findings);
  const calendar = periodsOf(table, findings);
  findings.throwIfAny();

  const { labels, positions, unit } = calendar as Calendar;
  checkLimit(grid.source, "values", labels.length * named.length);
  const sums = labels.map(() => named.map(() => 0));
  for (const [n, k] of owners.entries())
    if (k >= 0) sums[positions[n]][k] = withoutNoise(sums[positions[n]][k] + quantities[n]);
  for (const [period, units] of sums.entries()) {
    const k = units.findIndex((sum) => sum < 0);
    if (k < 0) continue;
    const message = `has more returns than sales of ${quoted(named[k].id)} in ${quoted(labels[period])}`;
    findings.fault(placeOfTable(table), message, "Date each return like its sale, or remove it.");
  }
  findings.throwIfAny();

  const empty = labels.length - new Set(positions).size;
  findings.notice(
    `${describeTable(table)}: added up ${counted(table.rows.length, "sale")} into ${counted(labels.length, "period")}, one for each ${unit}${empty > 0 ? `, ${empty} of them with no sale` : ""}. The plan is for one such period.`,
  );
  return { products: named.map(({ id }) => id), periods: labels, sums };
}

/** As the rows of an editor: a header, then one row for each period. */
export function salesRows({ products, periods, sums }: Sales): string[][] {
  return [["Period", ...products], ...periods.map((label, n) => [label, ...sums[n].map(String)])];
}

function salesTable(grid: Grid, roles: SalesColumns, findings: Findings): Table {
  const { header } = roles;
  const columns = new Map<string, Column>();
  for (const role of ROLES) {
    const index = roles[role];
    if (index !== undefined)
      columns.set(role, { index, heading: String(header.cells[index] ?? ""), note: "" });
  }
  const table: Table = { name: "history", grid, columns, rows: [] };
  const skipped: string[] = [];
  for (const [index, cells] of grid.rows.entries()) {
    if (index <= header.index || isBlankRow(cells)) continue;
    const row = { index, cells };
    const filled = filledCells(cells);
    const [when, what] = [
      cellAt(table, row, roles.period === undefined ? "date" : "period"),
      cellAt(table, row, "product"),
    ];
    const isTotal =
      mentionsTotal(when) || saysTotal(what) || ((when === "" || what === "") && filled.some(mentionsTotal));
    const isNote = filled.length === 1 && !startsLikeNumber(filled[0]);
    if (isTotal || isNote || cells.every((cell, n) => cell === header.cells[n]))
      skipped.push(`${index + 1} (${quoted(String(filled[0]))})`);
    else if (grid.delimiter === "," && cells.length > header.cells.length) {
      const place = { path: ["history", index], location: `${describeTable(table)}: row ${index + 1}` };
      findings.fault(
        place,
        "has more cells than the header",
        "Put quotes around any cell that holds a comma.",
      );
    } else table.rows.push(row);
  }
  if (skipped.length > 0)
    findings.notice(
      `${describeTable(table)}: skipped ${skipped.length === 1 ? "row" : "rows"} ${listed(skipped)}.`,
    );
  return table;
}

function namesIn(table: Table, findings: Findings): NamedProduct[] {
  const labels = table.rows.map((row) => readLabel(cellAt(table, row, "product")));
  const ids = new Map(labels.map((label) => [/\p{L}/u.test(label) ? nameKey(label) : label, label]));
  ids.delete("");
  // The job may yet turn out to cut, which allows the most.
  if (ids.size > LIMITS.cutting.products) {
    findings.fault(
      placeOfTable(table),
      `is over the limit of ${LIMITS.cutting.products.toLocaleString("en-US")} products`,
      "Keep only the sales of those to be made.",
    );
    findings.throwIfAny();
  }
  return Array.from(ids.values(), (id) => ({ id, width: Number.NaN }));
}

/** For each sale, its product's position, or −1 for one that is not to be made. */
function ownersOf(table: Table, products: readonly NamedProduct[], findings: Findings): number[] {
  if (!table.columns.has("product")) return table.rows.map(() => 0);
  const productOf = productFinder(products);
  const strangers = new Map<string, Row[]>();
  const owners = table.rows.map((row) => {
    const read = (cell: Cell): number => {
      if (cell === "") throw new CellFault("names no product", "Fill it in, or remove the row.");
      const found = productOf(cell);
      if (found.length > 1)
        throw new CellFault(
          `could be ${listed(found.map((k) => quoted(products[k].id)))}`,
          "Give the products labels, and name them in the sales.",
        );
      if (found.length === 0) {
        const rows = strangers.get(String(cell)) ?? [];
        strangers.set(String(cell), rows);
        rows.push(row);
      }
      return found[0] ?? -1;
    };
    return (
      findings.attempt(cellAt(table, row, "product"), () => placeOfCell(table, row, "product"), read) ?? -1
    );
  });
  findings.throwIfAny();
  refuseMisspellings(table, strangers, products, owners, findings);
  const others = listed(Array.from(strangers.keys(), (name) => quoted(name)));
  if (others)
    findings.notice(`${describeTable(table)}: left out the sales of ${others}, which no order names.`);
  const sold = new Set(owners);
  for (const [k, { id }] of products.entries()) {
    if (sold.has(k)) continue;
    const message = `has no sale of the product ${quoted(id)}${others && `, only of ${others}`}`;
    findings.fault(
      placeOfTable(table),
      message,
      "Spell it as the orders do, or add a row with a quantity of 0.",
    );
  }
  return owners;
}

/** A name that is nearly a product's, and no commoner, would take sales away from it unseen. */
function refuseMisspellings(
  table: Table,
  strangers: Map<string, Row[]>,
  products: readonly NamedProduct[],
  owners: number[],
  findings: Findings,
): void {
  const sales = products.map(() => 0);
  for (const k of owners) if (k >= 0) sales[k]++;
  const names = products.map(({ id }) => wordsOfName(id));
  for (const [name, rows] of strangers) {
    const words = wordsOfName(name);
    const k = names.findIndex((meant, n) => rows.length <= sales[n] && isMisspelling(words, meant));
    if (k < 0) continue;
    findings.fault(
      placeOfCell(table, rows[0], "product"),
      `could be a misspelling of ${quoted(products[k].id)}`,
      "Spell it as the orders do. If it is another product, remove its rows.",
      name,
    );
  }
}

/** With no column of quantities, each sale is one unit. A return is below 0. */
function quantitiesOf(table: Table, findings: Findings): number[] {
  const column = table.columns.get("quantity");
  if (!column) {
    findings.notice(`${describeTable(table)}: no quantities are given, so each row is one unit.`);
    return table.rows.map(() => 1);
  }
  // A date such as 12.03 says nothing of the decimal mark.
  const settle = settleInTable({ ...table, columns: new Map([["quantity", column]]) }, findings);
  const read = (cell: Cell): number => {
    if (cell === "") throw new CellFault("is empty", "Give the units sold, or remove the row.");
    return readQuantity(cell, settle);
  };
  return table.rows.map(
    (row) =>
      findings.attempt(cellAt(table, row, "quantity"), () => placeOfCell(table, row, "quantity"), read) ?? 0,
  );
}
