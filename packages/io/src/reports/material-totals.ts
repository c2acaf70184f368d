import type { Item, Problem, Product } from "@skive/core";
import { isUncertain, measureOf } from "../wording/answer.js";
import { materialName, materialsOf } from "../wording/materials.js";
import { exactWidth } from "../wording/widths.js";
import { byId } from "./drawing.js";
import { average, count, headingIn, money, width } from "./figures.js";
import { type FiguresAndPlan, segmentFlow } from "./segment-flow.js";
import { type ColumnOf, type Figure, type FigureTable, tabulate } from "./table.js";

const NOTHING = {
  units: 0,
  short: 0,
  setups: 0,
  pieces: 0,
  width: 0,
  joints: 0,
  trim: 0,
  scrap: 0,
  kept: 0,
  left: 0,
  cost: 0,
};
type Sums = typeof NOTHING;
type Totals = Sums & { name: string };

/** What each material makes and uses, and then all of them. Undefined unless there are several. */
export function materialTable(problem: Problem, figures: FiguresAndPlan): FigureTable | undefined {
  if (materialsOf(problem).length < 2) return undefined;
  const rows = materialTotals(problem, figures);
  const { cutting } = figures;
  const uncertain = isUncertain(problem);
  const column = (
    heading: string,
    sum: keyof Sums,
    show: (value: number) => Figure = count,
  ): ColumnOf<Totals> => ({
    heading,
    numeric: true,
    cell: (row) => show(row[sum]),
  });
  const inUnit = (value: number): Figure => width(Number(value.toPrecision(14)), problem);
  return tabulate("Materials", rows, [
    { heading: "Material", cell: ({ name }) => name },
    column("Units", "units"),
    rows.some(({ short }) => short > 0) &&
      (uncertain ? column("Mean short", "short", average) : column("Short", "short")),
    (!cutting || figures.cuts !== undefined) && column("Set-ups", "setups"),
    column(cutting ? "Bars" : "Pieces", "pieces"),
    (!cutting || figures.joints > 0) && column("Joints", "joints"),
    column(headingIn("Used", problem.unit), "width", inUnit),
    !cutting && column("Trim", "trim", inUnit),
    rows.some(({ scrap }) => scrap > 0) && column("Scrap", "scrap", inUnit),
    rows.some(({ kept }) => kept > 0) && column("Kept", "kept", inUnit),
    column(cutting ? "Bars left" : "Pieces left", "left", (left) =>
      left === Infinity ? "unlimited" : count(left),
    ),
    measureOf(problem) === "money" &&
      rows.some(({ cost }) => cost > 0) &&
      column(headingIn("Stock cost", problem.currency), "cost", money),
  ]);
}

function materialTotals(problem: Problem, figures: FiguresAndPlan): Totals[] {
  const { products, setups, stock } = figures;
  const all = { ...NOTHING, name: "Total" };
  const totals = new Map(
    materialsOf(problem).map((material) => [material, { ...NOTHING, name: materialName({ material }) }]),
  );
  const add = ({ material }: Item | Product, sums: Partial<Sums>): void => {
    for (const row of [totals.get(material) as Totals, all])
      for (const [sum, value] of Object.entries(sums)) row[sum as keyof Sums] += value;
  };

  for (const [k, { made, expectedShortage }] of products.entries())
    add(problem.products[k], { units: made, short: expectedShortage ?? 0 });
  for (const [n, { used, left }] of stock.entries()) {
    const item = problem.items[n];
    add(item, {
      pieces: used,
      width: used * item.width,
      cost: used * (item.cost ?? 0),
      left: Math.max(0, left ?? Infinity),
    });
  }
  const productOf = byId(problem.products);
  for (const { pieces, segments, runs } of setups) {
    const joints = (segments?.length ?? pieces.reduce((sum, piece) => sum + piece.count, 0)) - 1;
    add(productOf(runs[0].product), { setups: 1 });
    for (const { product, repeat, trim } of runs)
      add(productOf(product), { joints: joints * repeat, trim: trim * repeat });
  }
  for (const bar of segmentFlow(problem, figures)?.bars ?? []) {
    const kept = bar.isLeftover ? bar.remainder : 0;
    const scrap = exactWidth(bar.segments.reduce((rest, segment) => rest - segment, bar.item.width - kept));
    add(bar.item, { setups: bar.cuts > 0 ? 1 : 0, scrap: scrap * bar.repeat, kept: kept * bar.repeat });
  }
  return [...totals.values(), all];
}
