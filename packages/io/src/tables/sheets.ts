import { nameKey } from "../cells/cell.js";
import { type Grid, isBlankRow } from "../files/grid.js";
import { headerRow } from "./header.js";
import type { TableName } from "./table.js";

const SHEET_NAMES: Record<TableName, string> = {
  items: `items stock inventory pieces offcuts leftovers lager bestand lagerbestand reste stocks chutes
    inventario existencias`,
  products: "products orders produkte auftrage auftraege bestellungen produits commandes productos pedidos",
  settings: "settings parameters einstellungen parametres reglages ajustes parametros configuracion",
  history: "history scenarios historie verlauf szenarien historique historial escenarios",
};

export function sheetNamed(sheets: readonly Grid[], table: TableName): Grid | undefined {
  const names = SHEET_NAMES[table].split(/\s+/);
  return sheets.find((grid) => names.includes(nameKey(grid.sheet ?? "")) && hasCells(grid));
}

/** The sheet named for the table, or else the first other one that looks like it. */
export function sheetFor(sheets: readonly Grid[], table: Exclude<TableName, "settings">): Grid {
  const reserved = (Object.keys(SHEET_NAMES) as TableName[]).map((name) => sheetNamed(sheets, name));
  const free = sheets.filter((grid) => hasCells(grid) && !reserved.includes(grid));
  const withHeader = table === "history" ? undefined : free.find((grid) => headerRow(grid, table));
  const fullest = free.toSorted((a, b) => b.rows.length - a.rows.length)[0];
  return sheetNamed(sheets, table) ?? withHeader ?? fullest ?? sheets[0];
}

export function hasCells({ rows }: Grid): boolean {
  return !rows.every(isBlankRow);
}
