import { parseDelimited } from "../files/delimited.js";
import type { Grid } from "../files/grid.js";
import { fileError, type InputFile } from "../files/input-file.js";
import { type Content, openFile } from "../files/open.js";
import type { Findings } from "../tables/findings.js";
import { hasCells, sheetFor } from "../tables/sheets.js";
import type { TableName } from "../tables/table.js";
import { listed } from "../wording/numbers.js";
import { quoted, terminalSafe } from "../wording/safe-text.js";

/** A workbook's sheets, or the one grid of a text file. */
export function gridsOf(content: Content, source: string, findings: Findings): Grid[] {
  if ("text" in content) return [parseDelimited(content.text, source, findings.options)];
  if ("data" in content) throw fileError(source, "is not a table", "Give a CSV file or a workbook.");
  if (content.sheets.some(hasCells)) return content.sheets;
  throw fileError(source, "has only empty sheets", "Check that it is the right file, and was saved.");
}

/** The grid of a file that was given for one table. */
export async function openTable(
  file: InputFile,
  table: Exclude<TableName, "settings">,
  findings: Findings,
): Promise<Grid> {
  const grids = gridsOf(await openFile(file), file.name, findings);
  const grid = sheetFor(grids, table);
  reportUnusedSheets(grids, [grid], findings);
  return grid;
}

export function reportUnusedSheets(grids: Grid[], used: (Grid | undefined)[], findings: Findings): void {
  const unused = grids.filter((grid) => !used.includes(grid) && hasCells(grid) && grid.sheet !== "Notes");
  if (unused.length === 0) return;
  const names = listed(unused.map(({ sheet = "" }) => quoted(sheet)));
  findings.notice(
    `${terminalSafe(grids[0].source)}: did not use ${unused.length === 1 ? "sheet" : "sheets"} ${names}.`,
  );
}
