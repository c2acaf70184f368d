import { RECALCULATE, UNCALCULATED } from "../files/grid.js";
import { isField } from "../tables/roles.js";
import { aspectOf } from "../tables/topics.js";
import type { ListColumn } from "./column.js";
import { withCell } from "./select-rows.js";
import type { ListSheet } from "./sheet.js";

/** What a whole row is worth, which is worked out from its other cells. */
const WORTH = /\b(value|valeur|valor)\b|wert\b/i;

/**
 * A formula that was never calculated could hide a material or a status, so its column is a question unless it
 * cannot change the answer. Either way its cells are then blank. A figure's fault is found when it is read.
 */
export function settleUncalculated(sheet: ListSheet): void {
  for (const column of sheet.columns) {
    const isFigure = isField(column.role) && column.role !== "id";
    if (isFigure || !column.values.includes(UNCALCULATED)) continue;
    if (!isHarmless(column)) sheet.ask(column, `holds ${UNCALCULATED}`, [], RECALCULATE);
    sheet.rows = sheet.rows.map((row) =>
      column.cellIn(row) === UNCALCULATED ? withCell(row, column.index, "") : row,
    );
  }
}

function isHarmless(column: ListColumn): boolean {
  const { role, heading } = column;
  if (role) return role === "carried" || role === "ignored" || role === "id";
  if (WORTH.test(heading)) return true;
  const mayMatter = column.isAbout(
    "status",
    "enabled",
    "disabled",
    "reserved",
    "made",
    "spent",
    "net",
    "count",
  );
  return !mayMatter && !aspectOf(heading) && column.isAbout("total", "weight", "record", "label", "remark");
}
