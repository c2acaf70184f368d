import type { Problem } from "@skive/core";
import type { Grid } from "../files/grid.js";
import { describeRoles, findList } from "../lists/list-table.js";
import type { Findings } from "../tables/findings.js";
import { refuseUnfoundColumns } from "../tables/header.js";
import { findHistory } from "../tables/history-table.js";
import { sheetEntries, typedEntries } from "../tables/settings-table.js";
import { type List, placeOfTable, type Table } from "../tables/table.js";
import { assemble, type Reading } from "./assemble.js";
import { chooseGrids } from "./choose-grids.js";
import { leftOutRows } from "./left-out.js";
import type { ReadOptions } from "./read-options.js";

/** The problem in a text table or a workbook, with the files and settings that came with it. */
export async function fromGrids(grids: Grid[], options: ReadOptions, findings: Findings): Promise<Reading> {
  const overrides = typedEntries(options.overrides ?? {}, findings);
  const hasOwnProducts = !options.products && !overrides.some(({ key }) => key === "target");
  const { stockGrid, settingsGrid, ordersGrid, historyGrid } = await chooseGrids(
    grids,
    hasOwnProducts,
    options,
    findings,
  );

  const stock = findList(stockGrid, "items", findings);
  const orders = ordersGrid && findList(ordersGrid, "products", findings);
  const [items, products] = [stock.table, orders?.table];
  const settings = settingsGrid ? sheetEntries(settingsGrid, findings) : [];
  const hasTarget = [...overrides, ...settings].some(({ key }) => key === "target");
  if (!ordersGrid && !hasTarget) {
    const place = { ...placeOfTable({ name: "items", grid: stockGrid }), path: ["settings", "target"] };
    findings.fault(
      place,
      "does not say what to make",
      `Give a width with ${findings.option("target")}, or a table of orders with ${findings.option("products")}.`,
    );
    // A blank target lets the rest be checked, and its own fault is this one.
    settings.push({ key: "target", cell: "", note: "", place });
  }
  refuseUnfoundColumns([stockGrid, ordersGrid, historyGrid], findings);
  if (!items || (ordersGrid && !products)) findings.throwIfAny();

  // A workbook's history sheet may be only a header, waiting to be filled in.
  const hasHistory = historyGrid && (options.history || historyGrid.rows.length > 1);
  const history = (named: Problem["products"]): Table => findHistory(historyGrid as Grid, named, findings);
  const reading = assemble(
    { items: items as List, products, settings, overrides, history: hasHistory ? history : undefined },
    findings,
  );
  if (stock.sheet.leftOut.length > 0) reading.leftOut = leftOutRows(stock.sheet, items as List);
  return { ...reading, readAs: [stock, orders].flatMap((list) => (list ? describeRoles(list.sheet) : [])) };
}
