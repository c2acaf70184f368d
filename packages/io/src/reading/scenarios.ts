import { LIMITS, type Scenario } from "@skive/core";
import { type Cell, CellFault } from "../cells/cell.js";
import { readQuantity, readShare } from "../cells/figures.js";
import { settleInTable } from "../tables/decimal-mark.js";
import { cellAt, describeTable, placeOfCell, placeOfTable, type Row, type Table } from "../tables/table.js";
import { formatNumber } from "../wording/numbers.js";
import type { ProblemDraft } from "./draft.js";

/** Each past period becomes a scenario. */
export function addScenarios(draft: ProblemDraft, table: Table): void {
  const { problem, findings } = draft;
  const settle = settleInTable(table, findings);
  const read = (row: Row, field: string, parse: (cell: Cell) => number): number =>
    findings.attempt(cellAt(table, row, field), () => placeOfCell(table, row, field), parse) ?? 0;
  const units = (cell: Cell): number => {
    if (cell === "") throw new CellFault("is empty", "Write 0 for no demand, or remove the row.");
    const value = readQuantity(cell, settle);
    if (value >= 0 && value <= LIMITS.count) return value;
    throw new CellFault("is out of range", `Use a number from 0 to ${formatNumber(LIMITS.count)}.`);
  };
  const share = (cell: Cell): number => readShare(cell, settle, table.columns.get("yield")?.note === "%");
  const weight = (cell: Cell): number => (String(cell).endsWith("%") ? share(cell) : units(cell));
  const keys = problem.products.map((_, k) => String(k));

  if (problem.scenarios || problem.products.some(({ demand }) => demand !== undefined))
    findings.notice(`${describeTable(table)}: these periods replace the demand that is given elsewhere.`);
  draft.trace(problem, (field) => (field === "scenarios" ? placeOfTable(table) : undefined));
  problem.scenarios = table.rows.map((row): Scenario => {
    const demands = problem.products.map(({ id }, k) => [
      id,
      table.columns.has(keys[k]) ? read(row, keys[k], units) : 0,
    ]);
    return {
      ...(cellAt(table, row, "weight") !== "" && { weight: read(row, "weight", weight) }),
      ...(cellAt(table, row, "yield") !== "" && { yield: read(row, "yield", share) }),
      demand: Object.fromEntries(demands),
    };
  });
}
