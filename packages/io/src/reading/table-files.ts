import { folded } from "../cells/cell.js";
import type { Grid } from "../files/grid.js";
import { fileError, type InputFile } from "../files/input-file.js";
import { type Content, openFile } from "../files/open.js";
import { parseDelimited } from "../tables/delimited.js";
import type { Findings } from "../tables/findings.js";
import { plainGrid } from "../tables/sheet-layout.js";
import { candidateSheets, hasCells } from "../tables/sheets.js";
import type { TableName } from "../tables/table.js";
import { listed } from "../wording/numbers.js";
import { quoted, terminalSafe } from "../wording/safe-text.js";

const CONTENTS = { items: "stock", products: "orders", history: "history" };

/** A workbook's sheets, or the one grid of a text file. */
export function gridsOf(content: Content, source: string, findings: Findings): Grid[] {
  if ("text" in content) return [parseDelimited(content.text, source, findings.options)];
  if ("data" in content) throw fileError(source, "is not a table", "Give a CSV file or a workbook.");
  if (content.sheets.some(hasCells)) return content.sheets;
  throw fileError(source, "has only empty sheets", "Check that it is the right file, and was saved.");
}

/** The grid of a file that was given for one table. The stock's sheet, if it is in the same file, is passed over. */
export async function openTable(
  file: InputFile,
  table: Exclude<TableName, "settings">,
  findings: Findings,
  stock?: Grid,
): Promise<Grid> {
  const all = gridsOf(await openFile(file), file.name, findings);
  const others = all.filter(({ source, sheet }) => source !== stock?.source || sheet !== stock.sheet);
  const grids = others.some(hasCells) ? others : all;
  // Stock and orders may each have a sheet for each material, so the choice holds for both.
  const grid = askedSheet(grids, findings) ?? soleSheet(grids, table, findings);
  reportUnusedSheets(grids, [grid], findings);
  return plainGrid(grid, table, findings);
}

/** The sheet that the user named, if it is among these. */
export function askedSheet(grids: Grid[], { options }: Findings): Grid | undefined {
  const { sheet: name } = options;
  if (name === undefined) return undefined;
  const key = (text: string): string => folded(text).replace(/\s/g, "");
  return (
    grids.find(({ sheet }) => sheet === name) ??
    grids.find(({ sheet }) => sheet !== undefined && key(sheet) === key(name))
  );
}

/** Several sheets may be materials, weeks or stores, and only the user can say which is meant. */
export function soleSheet(grids: Grid[], table: Exclude<TableName, "settings">, findings: Findings): Grid {
  const candidates = candidateSheets(grids, table);
  const [first] = candidates;
  if (candidates.length === 1) return first;
  const choose = `Set ${findings.option("sheet")} to ${quoted(first.sheet ?? "")} or another`;
  throw fileError(
    first.source,
    `the sheets ${sheetNames(candidates)} could each hold the ${CONTENTS[table]}`,
    table === "items"
      ? `${choose}. To plan several materials at once, put them on one sheet with a Material column.`
      : `${choose} if the stock's sheet has the same name, or else keep only one.`,
  );
}

export function sheetNames(grids: Grid[]): string {
  return listed(
    grids.map(({ sheet = "", isHidden }) => quoted(sheet) + (isHidden ? " (hidden)" : "")),
    20,
  );
}

export function reportUnusedSheets(grids: Grid[], used: (Grid | undefined)[], findings: Findings): void {
  const unused = grids.filter((grid) => !used.includes(grid) && hasCells(grid) && grid.sheet !== "Notes");
  if (unused.length === 0) return;
  findings.notice(
    `${terminalSafe(grids[0].source)}: did not use ${unused.length === 1 ? "sheet" : "sheets"} ${sheetNames(unused)}.`,
  );
}
