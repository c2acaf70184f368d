import type { Item, PlanFigures, Problem, StockFigures } from "@skive/core";
import { byMaterial, materialsOf } from "../wording/materials.js";
import { bareWidth, labelOf, nameOf } from "../wording/widths.js";
import { carriedColumns, materialColumn } from "./carried-columns.js";
import { byId, orderedSetups } from "./drawing.js";
import { count, widthColumn } from "./figures.js";
import { addTo, type FiguresAndPlan, segmentFlow } from "./segment-flow.js";
import { type ColumnOf, type FigureTable, tabulate } from "./table.js";

type StockRow = Item & StockFigures;

const MOST_SETUPS_NAMED = 6;

/** The list says more than the plan does, such as where each piece lies. */
export function guidesPicker(problem: Problem): boolean {
  return materialsOf(problem).length > 0 || carriedColumns(problem.items, problem).length > 0;
}

export function pickList(problem: Problem, figures: FiguresAndPlan): FigureTable {
  const rows = stockRows(problem, figures).filter(({ used }) => used !== 0);
  return stockTable("Pick list", problem, rows, [
    { heading: "Take", numeric: true, cell: ({ used }) => count(used) },
    LEFT,
    guidesPicker(problem) && setupColumn(problem, figures),
  ]);
}

export function leftoverTable(problem: Problem, figures: PlanFigures): FigureTable {
  const rows = stockRows(problem, figures).filter(({ left }) => left !== 0);
  const itemOf = byId(problem.items);
  const remainders = (figures.cutting?.leftovers ?? []).map(({ item, width, count: left }) => ({
    ...itemOf(item),
    id: `Remainder of ${nameOf(itemOf(item), problem)}`,
    width,
    widthText: bareWidth(width, problem),
    used: 0,
    left,
  }));
  const all = byMaterial(problem, [...rows, ...remainders], (row) => row);
  return stockTable("Leftovers", problem, all, [LEFT]);
}

const LEFT: ColumnOf<StockRow> = {
  heading: "Left",
  numeric: true,
  cell: ({ left }) => (left === null ? "unlimited" : count(left)),
};

function stockRows(problem: Problem, { stock }: PlanFigures): StockRow[] {
  return byMaterial(
    problem,
    stock.map((row, n) => ({ ...problem.items[n], ...row })),
    (row) => row,
  );
}

function stockTable(
  title: string,
  problem: Problem,
  rows: StockRow[],
  figures: (ColumnOf<StockRow> | false)[],
): FigureTable {
  return tabulate<StockRow>(title, rows, [
    materialColumn(problem, (row) => row),
    (problem.items.some(labelOf) || rows.some(labelOf)) && { heading: "Item", cell: (row) => row.id },
    widthColumn(rows, problem),
    ...figures,
    ...carriedColumns(rows, problem),
  ]);
}

/** Where each item goes, so that the pieces can be laid out by set-up. */
function setupColumn(problem: Problem, figures: FiguresAndPlan): ColumnOf<StockRow> {
  const names = new Map<string, string[]>();
  for (const [n, { pieces }] of orderedSetups(problem, figures).entries())
    for (const { item } of pieces) addTo(names, item, String(n + 1));
  for (const { item, name } of segmentFlow(problem, figures)?.bars ?? []) addTo(names, item.id, name);
  return {
    heading: "For set-up",
    cell({ id }: StockRow): string {
      const all = names.get(id) ?? [];
      return all.slice(0, MOST_SETUPS_NAMED).join(", ") + (all.length > MOST_SETUPS_NAMED ? ", …" : "");
    },
  };
}
