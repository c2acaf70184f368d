import type { Grid } from "../files/grid.js";
import type { Findings } from "../tables/findings.js";
import { sheetFor, sheetNamed } from "../tables/sheets.js";
import type { ReadOptions } from "./read-options.js";
import { openTable, reportUnusedSheets } from "./table-files.js";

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
  const stockGrid = sheetFor(grids, "items");
  const other = (grid: Grid | undefined): Grid | undefined => (grid === stockGrid ? undefined : grid);
  const settingsGrid = other(sheetNamed(grids, "settings"));
  const ordersGrid = options.products
    ? await openTable(options.products, "products", findings)
    : other(hasOwnProducts ? sheetNamed(grids, "products") : undefined);
  const historyGrid = options.history
    ? await openTable(options.history, "history", findings)
    : other(hasOwnProducts ? sheetNamed(grids, "history") : undefined);
  reportUnusedSheets(grids, [stockGrid, settingsGrid, ordersGrid, historyGrid], findings);
  return { stockGrid, settingsGrid, ordersGrid, historyGrid };
}
