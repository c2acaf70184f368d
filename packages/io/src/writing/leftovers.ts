import type { Item, PlanFigures, Problem } from "@skive/core";
import type { Cell } from "../cells/cell.js";
import { isCurrency } from "../cells/figures.js";
import { unitNamed } from "../cells/units.js";
import { headingIn } from "../reports/figures.js";
import { HEADINGS } from "../tables/fields.js";
import { topicsOf } from "../tables/topics.js";
import { measureOf } from "../wording/answer.js";
import { csvBytes } from "./csv.js";
import { extraColumns, withExtras } from "./extra-columns.js";
import type { StockFormat } from "./formats.js";
import { problemCells } from "./problem-cells.js";
import { workbookBytes } from "./workbook.js";

/** The stock that a plan leaves, as a table that reads back in as the next stock. */
export async function writeLeftovers(
  problem: Problem,
  figures: PlanFigures,
  format: StockFormat,
): Promise<Uint8Array> {
  const { rows, spell } = leftoverRows(problem, figures);
  if (format === "xlsx") return workbookBytes([{ name: "Leftovers", rows }]);
  return csvBytes(rows.map((row) => row.map((cell) => (typeof cell === "number" ? spell(cell) : cell))));
}

export function leftoverRows(
  problem: Problem,
  { stock }: PlanFigures,
): { rows: Cell[][]; spell: (value: number) => string } {
  const { items, spell } = problemCells({ ...problem, scenarios: undefined, display: undefined });
  const hasCosts = measureOf(problem) !== "material" && problem.items.some(({ cost }) => cost !== undefined);
  const { unit, currency = "" } = problem;
  const header = [
    HEADINGS.id,
    headingIn(HEADINGS.width, unitNamed(unit) && unit),
    HEADINGS.available,
    headingIn(HEADINGS.cost, isCurrency(currency) ? currency : undefined),
  ];
  const isLeft = (_: unknown, n: number): boolean =>
    stock[n].left !== 0 || hasReservedPieces(problem.items[n]);
  const body = items
    .map(({ id = "", width = "", cost = "" }, n) => [id, width, stock[n].left ?? "unlimited", cost])
    .filter(isLeft);
  const fields = [header, ...body].map((row) => (hasCosts ? row : row.slice(0, -1)));
  const extras = extraColumns({ ...problem, products: [] }).items.map((column) => ({
    ...column,
    cells: column.cells.filter(isLeft),
  }));
  return { rows: withExtras("items", fields, extras), spell };
}

/** They are still on the rack when the free ones are used up. */
function hasReservedPieces({ details = {} }: Item): boolean {
  return Object.entries(details).some(
    ([heading, text]) => /^[1-9]\d*$/.test(text) && topicsOf(heading).has("reserved"),
  );
}
