import { type Cell, nameKey } from "../cells/cell.js";
import { mentionsTotal, namesStatistic, readLabel } from "../cells/label.js";
import { filledCells, type Grid } from "../files/grid.js";
import { quoted } from "../wording/safe-text.js";
import { bodyRows, doubtTotal, takeUnitsRow } from "./body.js";
import { columnChoices, indexOfChoice } from "./column-choices.js";
import { YIELD_NAMES } from "./fields.js";
import type { Findings } from "./findings.js";
import { startsLikeNumber, topRows } from "./header.js";
import { meaningOf, splitHeading } from "./headings.js";
import { findSales } from "./sales.js";
import type { NamedProduct } from "./sales-columns.js";
import { type Column, placeOfTable, type Row, type Table } from "./table.js";
import { RunningTotals } from "./totals.js";

const EXTRAS = {
  yield: YIELD_NAMES.split(" "),
  weight: "weight probability gewichtung wahrscheinlichkeit probabilite probabilidad".split(" "),
};

/** Finds the past periods in a grid. Its columns are keyed by each product's position, "yield" and "weight". */
export function findHistory(grid: Grid, products: readonly NamedProduct[], findings: Findings): Table {
  const sales = findSales(grid, products, findings);
  if (sales) {
    const columns = new Map(products.map(({ id }, k) => [String(k), { index: k, heading: id, note: "" }]));
    return { name: "history", grid, columns, rows: sales.sums.map((cells, index) => ({ index, cells })) };
  }
  const { index, cells } = historyHeader(grid, products);
  const columns = historyColumns({ name: "history", grid }, cells, products, findings);
  const demands = [...columns].flatMap(([field, column]) =>
    Object.hasOwn(EXTRAS, field) ? [] : column.index,
  );
  const isSummary = summaryFinder(grid, demands, findings);
  const isRemark = (row: Row, body: Row[]): boolean =>
    (filledCells(cells).length > 1 &&
      filledCells(row.cells).length === 1 &&
      !row.cells.some(startsLikeNumber)) ||
    isSummary(row, body);
  const header = { cells, start: index, end: index + 1, columns };
  takeUnitsRow(grid, header);
  const rows = bodyRows("history", grid, header, isRemark, findings);
  return { name: "history", grid, columns, rows };
}

/** Finds the rows that sum up periods: by a label such as "Average", or by adding up where a label is missing. */
export function summaryFinder(
  grid: Grid,
  demands: number[],
  findings: Findings,
): (row: Row, body: Row[]) => boolean {
  const totals = new RunningTotals(demands.map((column) => ({ column })));
  const firstDemand = Math.min(...demands);
  const hasLabel = ({ cells }: Row): boolean => cells.some((cell, n) => n < firstDemand && cell !== "");
  return (row, body) => {
    const [first] = filledCells(row.cells);
    if (mentionsTotal(first) || namesStatistic(first)) return true;
    const lacksLabel = body.length > 0 && hasLabel(body[body.length - 1]) && !hasLabel(row);
    if (!lacksLabel && row.index < grid.rows.length - 1) return false;
    const { rows } = totals.addedUpBy(row, body);
    if (!lacksLabel && rows > 2) doubtTotal(grid, row, findings);
    return lacksLabel && rows > 1;
  };
}

/** The first row that names the most products, or else the first that is about as full as any. */
export function historyHeader(grid: Grid, products: readonly NamedProduct[]): Row {
  const top = topRows(grid);
  const ids = new Set(products.map(({ id }) => nameKey(id)));
  const named = top.map(
    ({ cells }) => filledCells(cells).filter((cell) => ids.has(nameKey(String(cell)))).length,
  );
  const sizes = top.map(({ cells }) => filledCells(cells).length);
  const fullest = Math.max(...sizes);
  const full = sizes.findIndex((size) => size >= Math.max(fullest - 1, Math.min(fullest, 2)));
  const best = named.indexOf(Math.max(1, ...named));
  // A demand of 1200 further down is not the heading of a product called 1200.
  const isHeader = best >= 0 && (best <= full || !top[best - 1].cells.some(startsLikeNumber));
  return top[isHeader ? best : full] ?? { index: 0, cells: [] };
}

export function historyColumns(
  table: Pick<Table, "name" | "grid">,
  header: readonly Cell[],
  products: readonly NamedProduct[],
  findings: Findings,
): Map<string, Column> {
  const headings = header.map((cell) => ({ label: readLabel(cell), ...splitHeading(cell) }));
  const keys = headings.map(({ label, name }) => [nameKey(label), nameKey(name)]);
  const columns = new Map<string, Column>();
  const taken = new Set<number>();
  const assign = (field: string, matches: (index: number) => boolean): void => {
    const index = columns.has(field) ? -1 : headings.findIndex((_, n) => !taken.has(n) && matches(n));
    if (index < 0) return;
    taken.add(index);
    columns.set(field, { index, heading: headings[index].label, note: headings[index].note });
  };

  for (const choice of columnChoices(findings).filter(({ table: name }) => name === "history")) {
    const k = products.findIndex(({ id }) => id === choice.field);
    const index = indexOfChoice(header, choice);
    if (k >= 0 || Object.hasOwn(EXTRAS, choice.field))
      assign(k < 0 ? choice.field : String(k), (n) => n === index);
  }
  // Exact names go first, so that a loose match cannot take another product's column.
  for (const [k, { id }] of products.entries()) assign(String(k), (n) => headings[n].label === id);
  for (const [k, { id, width, widthText }] of products.entries()) {
    const key = nameKey(id);
    assign(String(k), (n) => /\p{L}/u.test(key) && keys[n].includes(key));
    assign(String(k), (n) => headings[n].name === String(width) || headings[n].label === widthText);
  }
  if (products.length === 1) assign("0", (n) => meaningOf(header[n], "products")?.field === "demand");
  for (const [field, names] of Object.entries(EXTRAS)) assign(field, (n) => names.includes(keys[n][1]));

  for (const [k, { id }] of products.entries()) {
    const isRepeated = headings.some(({ label }, n) => label === id && !taken.has(n));
    if (isRepeated) findings.fault(placeOfTable(table), `has two columns for ${quoted(id)}`, "Remove one.");
    if (columns.has(String(k))) continue;
    findings.fault(
      placeOfTable(table),
      `has no column for the product ${quoted(id)}`,
      `Head a column with that name, or set ${findings.option("column")} to ${quoted(`history.${id}=HEADING`)}.`,
    );
  }
  return columns;
}
