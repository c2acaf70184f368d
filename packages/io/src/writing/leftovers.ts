import type { Item, PlanFigures, Problem } from "@skive/core";
import type { Cell } from "../cells/cell.js";
import { isCurrency } from "../cells/figures.js";
import { unmistakable } from "../cells/numeral.js";
import { unitNamed } from "../cells/units.js";
import { headingIn } from "../reports/figures.js";
import { HEADINGS } from "../tables/fields.js";
import type { LeftOutRow } from "../tables/table.js";
import { topicsOf } from "../tables/topics.js";
import { measureOf } from "../wording/answer.js";
import { csvBytes } from "./csv.js";
import { extraColumns, withExtras } from "./extra-columns.js";
import type { StockFormat } from "./formats.js";
import { withLeftOut } from "./left-out.js";
import { problemCells } from "./problem-cells.js";
import { workbookBytes } from "./workbook.js";

/** The remainder of a remainder is named after the first bar, so that names do not grow week by week. */
const REMAINDER_MARK = / rest [\d.]+( \(\d+\))?$/;
const LONGEST_STEM = 200;

/** The stock that a plan leaves, as a table that reads back in as the next stock. */
export async function writeLeftovers(
  problem: Problem,
  figures: PlanFigures,
  format: StockFormat,
  leftOut: readonly LeftOutRow[] = [],
): Promise<Uint8Array> {
  const { rows, spell } = leftoverRows(problem, figures, leftOut);
  if (format === "xlsx") return workbookBytes([{ name: "Leftovers", rows }]);
  return csvBytes(rows.map((row) => row.map((cell) => (typeof cell === "number" ? spell(cell) : cell))));
}

export function leftoverRows(
  planned: Problem,
  figures: PlanFigures,
  leftOut: readonly LeftOutRow[] = [],
): { rows: Cell[][]; spell: (value: number) => string } {
  const remainders = remainderItems(planned, figures);
  const problem = { ...planned, items: [...planned.items, ...remainders] };
  const left = [...figures.stock.map((item) => item.left), ...remainders.map((item) => item.available)];
  const { items, spell } = problemCells({ ...problem, scenarios: undefined, display: undefined });
  const hasCosts = measureOf(problem) !== "material" && problem.items.some(({ cost }) => cost !== undefined);
  const { unit, currency = "" } = problem;
  const header = [
    HEADINGS.id,
    headingIn(HEADINGS.width, unitNamed(unit) && unit),
    HEADINGS.available,
    headingIn(HEADINGS.cost, isCurrency(currency) ? currency : undefined),
  ];
  const isLeft = (_: unknown, n: number): boolean => left[n] !== 0 || hasReservedPieces(problem.items[n]);
  const body = items
    .map(({ id = "", width = "", cost = "" }, n) => [id, width, left[n] ?? "unlimited", cost])
    .filter(isLeft);
  const fields = [header, ...body].map((row) => (hasCosts ? row : row.slice(0, -1)));
  const extras = extraColumns({ ...problem, products: [] }).items.map((column) => ({
    ...column,
    cells: column.cells.filter(isLeft),
  }));
  const rows = withExtras("items", fields, extras);
  if (leftOut.length === 0) return { rows, spell };
  // Their figures are as written, perhaps with decimal commas.
  return { rows: withLeftOut(rows, fields[0].length, leftOut), spell: unmistakable };
}

/** What goes back to stock from the saw. It is paid for, so it costs only what the plan was credited for it. */
function remainderItems({ items, cutting }: Problem, figures: PlanFigures): Item[] {
  const bars = new Map(items.map((item) => [item.id, item]));
  const ids = new Set(bars.keys());
  return (figures.cutting?.leftovers ?? []).map(({ item, width, count }) => {
    const { id: barId, width: barWidth, cost, material, details = {} } = bars.get(item) as Item;
    const name = `${barId.replace(REMAINDER_MARK, "").slice(0, LONGEST_STEM)} rest ${width}`;
    let id = name;
    for (let n = 2; ids.has(id); n++) id = `${name} (${n})`;
    ids.add(id);
    const worth = cost && Number(((cost * (cutting?.leftoverValue ?? 0) * width) / barWidth).toFixed(6));
    const carried = Object.fromEntries(Object.entries(details).filter((cell) => !countsReserved(cell)));
    return { id, width, available: count, cost: worth, material, details: carried };
  });
}

/** They are still on the rack when the free ones are used up. */
function hasReservedPieces({ details = {} }: Item): boolean {
  return Object.entries(details).some(countsReserved);
}

function countsReserved([heading, text]: [string, string]): boolean {
  return /^[1-9]\d*$/.test(text) && topicsOf(heading).has("reserved");
}
