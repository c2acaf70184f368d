import { nameKey } from "../cells/cell.js";
import { type Grid, isBlankRow } from "../files/grid.js";
import type { ListName } from "./fields.js";
import { headerRow, startsLikeNumber } from "./header.js";
import { meaningOf } from "./headings.js";
import type { TableName } from "./table.js";

const SHEET_NAMES: Record<TableName, string> = {
  items: `items stock inventory pieces offcuts leftovers lager bestand lagerbestand reste stocks chutes
    inventario existencias`,
  products: "products orders produkte auftrage auftraege bestellungen produits commandes productos pedidos",
  settings: "settings parameters einstellungen parametres reglages ajustes parametros configuracion",
  history: "history scenarios historie verlauf szenarien historique historial escenarios",
};
const TABLES = Object.keys(SHEET_NAMES) as TableName[];

/** A visible sheet comes before a hidden one. */
export function sheetNamed(sheets: readonly Grid[], table: TableName): Grid | undefined {
  return visibleFirst(sheets.filter((grid) => isNamedFor(grid, table) && hasCells(grid)))[0];
}

/** The first of the sheets that could hold the table. */
export function sheetFor(sheets: readonly Grid[], table: Exclude<TableName, "settings">): Grid {
  return candidateSheets(sheets, table)[0];
}

/** The sheets named for the table, or else those that look like it. More than one is a question for the user. */
export function candidateSheets(sheets: readonly Grid[], table: Exclude<TableName, "settings">): Grid[] {
  if (sheets.length === 1) return [...sheets];
  const filled = sheets.filter(hasCells);
  const named = filled.filter((grid) => isNamedFor(grid, table));
  const free = filled.filter((grid) => !TABLES.some((name) => isNamedFor(grid, name)));
  const alike = table === "history" ? [] : free.filter((grid) => holdsList(grid, table));
  const fullest = visibleFirst(free.toSorted((a, b) => b.rows.length - a.rows.length)).slice(0, 1);
  const shown = (grids: Grid[]): Grid[] => grids.filter(({ isHidden }) => !isHidden);
  // A visible list whose headings we do not know still comes before an old one that was hidden.
  const figures = shown(fullest).filter(
    ({ rows }) => rows.filter((row) => row.some(startsLikeNumber)).length > 1,
  );
  const choices = [shown(named), shown(alike), named, figures, alike, fullest];
  return choices.find((grids) => grids.length > 0) ?? sheets.slice(0, 1);
}

function isNamedFor({ sheet = "" }: Grid, table: TableName): boolean {
  return SHEET_NAMES[table].split(/\s+/).includes(nameKey(sheet));
}

/** Has a header with figures below it. An empty form, or a cover sheet that mentions a length, does not. */
function holdsList(grid: Grid, list: ListName): boolean {
  const header = headerRow(grid, list);
  if (!header) return false;
  const widths = header.cells.flatMap((cell, n) => (meaningOf(cell, list)?.field === "width" ? n : []));
  return grid.rows.some((cells, row) => row > header.index && widths.some((n) => startsLikeNumber(cells[n])));
}

function visibleFirst(sheets: Grid[]): Grid[] {
  return sheets.toSorted((a, b) => Number(a.isHidden ?? false) - Number(b.isHidden ?? false));
}

export function hasCells({ rows }: Grid): boolean {
  return !rows.every(isBlankRow);
}
