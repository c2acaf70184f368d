import type { Problem } from "@skive/core";
import { isBlankRow } from "../files/grid.js";
import { fieldsOf, HEADINGS, type ItemField, type ListName, type ProductField } from "../tables/fields.js";
import { Findings } from "../tables/findings.js";
import { historyColumns } from "../tables/history-table.js";
import type { TableOptions } from "../tables/options.js";
import { type StatedHeading, statedRole } from "../tables/roles.js";
import type { Settings } from "../tables/settings.js";
import { typedEntries } from "../tables/settings-table.js";
import type { List, Row, Table } from "../tables/table.js";
import { assemble, type Reading } from "./assemble.js";

/** Beside its fields, a row may have cells under keys such as `Grade [material]` and `Rack [carried]`. */
export type ItemRow = Partial<Record<ItemField | StatedHeading, string>>;
export type ProductRow = Partial<Record<ProductField | StatedHeading, string>>;

/** A problem as the text of an editor's cells. */
export interface ProblemTables {
  items: ItemRow[];
  products: ProductRow[];
  /** A header row, then one row for each period. Empty for no history. */
  history: string[][];
  /** A product's setting, such as `maxPieces`, fills that column's blank cells. */
  settings: Settings;
}

/**
 * Throws an InputError in which each issue's path is its cell: `["items", 3, "width"]`, `["history", 3, 1]` or
 * `["settings", "yield"]`. A fault of a whole table has only the table's name.
 */
export function problemFromTables(tables: ProblemTables, options: TableOptions = {}): Reading {
  const findings = new Findings(options);
  const products = listTable("products", tables.products);
  const settings = typedEntries(tables.settings, findings);
  if (products.rows.length === 0 && !settings.some(({ key }) => key === "target")) {
    const place = { path: ["settings", "target"], location: findings.option("target") };
    findings.fault(place, "is missing", "Give the width to make.");
    settings.push({ key: "target", cell: "", note: "", place });
  }

  const [header, ...periods] = filledRows(tables.history);
  const history = (named: Problem["products"]): Table => ({
    name: "history",
    columns: historyColumns({ name: "history" }, header.cells, named, findings),
    rows: periods,
  });
  const items = listTable("items", tables.items);
  return assemble(
    { items, products, settings, overrides: [], history: periods.length > 0 ? history : undefined },
    findings,
  );
}

function listTable(name: ListName, records: readonly Partial<Record<string, string>>[]): List {
  const fields = fieldsOf(name);
  const used = new Set(records.flatMap((record) => Object.keys(record)));
  const stated = [...used].flatMap((key) => {
    const column = statedRole(key);
    return column ? [{ key, ...column }] : [];
  });
  const keys = [...fields, ...stated.map(({ key }) => key)];
  return {
    name,
    columns: new Map(fields.map((field, index) => [field, { index, heading: HEADINGS[field], note: "" }])),
    extras: stated.map(({ heading, role }, n) => ({
      index: fields.length + n,
      heading,
      reference: heading,
      role,
    })),
    rows: filledRows(records.map((record) => keys.map((key) => record[key] ?? ""))),
  };
}

function filledRows(rows: readonly string[][]): Row[] {
  return rows
    .map((cells, index) => ({ index, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => !isBlankRow(cells));
}
