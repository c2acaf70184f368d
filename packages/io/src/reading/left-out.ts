import { isNothing, type ListColumn } from "../lists/column.js";
import { ListSheet } from "../lists/sheet.js";
import { workOutFields } from "../lists/work-out.js";
import { Findings } from "../tables/findings.js";
import { isField, type Role } from "../tables/roles.js";
import type { LeftOutRow, List, Row } from "../tables/table.js";
import { lacksQuantities } from "./lists.js";
import { listRows } from "./read-table.js";

/** Their cells are folded into the fields. */
const HELPING_ROLES: (Role | undefined)[] = ["unit", "inches", "totalWidth", "ignored"];

/** What is written on a row that is left out must not stop the run. */
class UnheardFindings extends Findings {
  override fault(): void {}
}

/** The stock's rows that were left out, read by the roles that the other rows settled. */
export function leftOutRows(sheet: ListSheet, stock: List): LeftOutRow[] {
  const rows = sheet.leftOut.toSorted((a, b) => a.index - b.index);
  const others = sheet.columns.filter(({ role }) => !isField(role) && !HELPING_ROLES.includes(role));
  const headings = others.map(
    ({ index, heading }) => stock.extras.find((extra) => extra.index === index)?.heading ?? heading,
  );
  const tests = others.map(likenessTest);
  const isOnePiece = !sheet.count || lacksQuantities(stock);
  // The rows that were used help to settle the decimal mark.
  const fields = fieldTexts(sheet, [...rows, ...sheet.rows]);
  return rows.map((row, at) => {
    const { id = "", width = "", available = "", cost = "" } = fields[at];
    const cells = others.map((column, n) => [headings[n], String(column.cellIn(row))]);
    return {
      id,
      width,
      available: available || (isOnePiece ? "1" : "unlimited"),
      cost,
      cells: Object.fromEntries(cells.filter(([heading, text]) => heading !== "" && text !== "")),
      isUsable: tests.every((isAlike) => isAlike(row)),
    };
  });
}

function fieldTexts(
  { grid, columns, priceUnits, findings: { options } }: ListSheet,
  rows: Row[],
): Record<string, string>[] {
  const findings = new UnheardFindings(options);
  const sheet = Object.assign(new ListSheet("items", grid, columns, findings), { priceUnits });
  const fields = columns.flatMap((column) => (isField(column.role) ? [[column.role, column] as const] : []));
  const table: List = { name: "items", grid, columns: new Map(fields), rows, extras: [] };
  workOutFields(sheet, table, sheet.column("width") as ListColumn);
  return listRows(table, findings);
}

/** A row of another material or rack is sound stock. One that differs in anything else may not be. */
function likenessTest(column: ListColumn): (row: Row) => boolean {
  const { role = "carried", hasBlanks } = column;
  const isPaperwork =
    role === "carried" &&
    column.isAbout("record", "label") &&
    !column.isAbout("status", "reserved", "disabled", "enabled");
  if (isPaperwork || ["material", "materialGroup", "exact", "reserved"].includes(role)) return () => true;
  const used = new Set(column.values);
  return (row) => (isNothing(column.cellIn(row)) ? hasBlanks : used.has(String(column.cellIn(row))));
}
