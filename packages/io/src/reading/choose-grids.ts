import type { Grid } from "../files/grid.js";
import { fileError } from "../files/input-file.js";
import type { Findings } from "../tables/findings.js";
import { plainGrid } from "../tables/sheet-layout.js";
import { hasCells, sheetNamed } from "../tables/sheets.js";
import type { TableName } from "../tables/table.js";
import { quoted } from "../wording/safe-text.js";
import type { ReadOptions } from "./read-options.js";
import { askedSheet, openTable, reportUnusedSheets, sheetNames, soleSheet } from "./table-files.js";

/** The grid that holds each table of a problem. */
export interface ChosenGrids {
  stockGrid: Grid;
  settingsGrid: Grid | undefined;
  ordersGrid: Grid | undefined;
  historyGrid: Grid | undefined;
}

/** Finds each table among the first file's sheets, or in the file that was given for it. */
export async function chooseGrids(
  grids: Grid[],
  hasOwnProducts: boolean,
  options: ReadOptions,
  findings: Findings,
): Promise<ChosenGrids> {
  const stock = stockSheet(grids, findings);
  const others = grids.filter((grid) => grid !== stock);
  const used = [stock];
  const own = (table: TableName): Grid | undefined => {
    const sheet = sheetNamed(others, table);
    if (sheet) used.push(sheet);
    return sheet && plainGrid(sheet, table, findings);
  };
  const find = async (table: "products" | "history"): Promise<Grid | undefined> => {
    const file = options[table];
    if (file) return openTable(file, table, findings, stock);
    return hasOwnProducts ? own(table) : undefined;
  };
  const chosen = {
    stockGrid: plainGrid(stock, "items", findings),
    settingsGrid: own("settings"),
    ordersGrid: await find("products"),
    historyGrid: await find("history"),
  };
  reportUnusedSheets(grids, used, findings);
  return chosen;
}

function stockSheet(grids: Grid[], findings: Findings): Grid {
  const { sheet } = findings.options;
  if (sheet === undefined) return soleSheet(grids, "items", findings);
  const asked = askedSheet(grids, findings);
  if (asked && hasCells(asked)) return asked;
  throw fileError(
    grids[0].source,
    asked ? `has nothing on the sheet ${quoted(sheet)}` : `has no sheet ${quoted(sheet)}`,
    `Set ${findings.option("sheet")} to one of ${sheetNames(grids.filter(hasCells))}.`,
  );
}
