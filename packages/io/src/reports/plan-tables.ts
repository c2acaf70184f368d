import type { CostBreakdown, PlanFigures, Problem } from "@skive/core";
import { hasValues, isUncertain, materialUsed, measureOf } from "../wording/answer.js";
import { counted, formatPercent } from "../wording/numbers.js";
import { formatWidth, labelOf, nameOf } from "../wording/widths.js";
import { byId, describePiece, drawSetups } from "./drawing.js";
import { average, count, headingIn, money, share, width, widthColumn } from "./figures.js";
import { type Figure, type FigureTable, shown, type Table, tabulate } from "./table.js";

/** The tables of a plan, worded for its measure. There are costs only when it is measured in money. */
export function planTables(
  problem: Problem,
  figures: PlanFigures,
): { products: Table; costs: Table | undefined; pickList: Table; leftovers: Table } {
  const costs = costTable(problem, figures);
  return {
    products: shown(productTable(problem, figures)),
    costs: costs && shown(costs),
    pickList: shown(pickList(problem, figures)),
    leftovers: shown(leftoverTable(problem, figures)),
  };
}

/** One row for each run. A set-up's number and pieces stand only beside its first run. */
export function runTable(problem: Problem, figures: PlanFigures): FigureTable {
  const productOf = byId(problem.products);
  const drawings = drawSetups(problem, figures);
  const rows = figures.setups.flatMap((setup, n) =>
    setup.runs.map((run, r) => ({ setup, run, n, isFirst: r === 0 })),
  );
  return tabulate("Plan", rows, [
    { heading: "Set-up", numeric: true, cell: ({ n, isFirst }) => (isFirst ? count(n + 1) : "") },
    { heading: "Repeat", numeric: true, cell: ({ run }) => count(run.repeat) },
    problem.products.length > 1 && {
      heading: "Product",
      cell: ({ run }) => nameOf(productOf(run.product), problem),
    },
    {
      heading: headingIn("Width", problem.unit),
      numeric: true,
      cell: ({ setup }) => width(setup.width, problem),
    },
    { heading: "Trim", numeric: true, cell: ({ run }) => width(run.trim, problem) },
    {
      heading: "Pieces in each unit",
      cell: ({ n, isFirst }) => (isFirst ? drawings[n].pieces.map(describePiece).join(" + ") : "the same"),
    },
  ]);
}

export function productTable(problem: Problem, figures: PlanFigures): FigureTable {
  const rows = figures.products.map((row, k) => ({ ...problem.products[k], ...row }));
  const hasDemand = measureOf(problem) !== "output";
  const uncertain = isUncertain(problem);
  const units = (value: number | null): Figure => (uncertain ? average : count)(value ?? 0);
  const mean = (heading: string): string => (uncertain ? `Mean ${heading.toLowerCase()}` : heading);
  return tabulate("Products", rows, [
    rows.some(labelOf) && { heading: "Product", cell: (row) => row.id },
    widthColumn(rows, problem),
    { heading: "Make", numeric: true, cell: (row) => count(row.made) },
    !hasDemand &&
      hasValues(problem) && { heading: "Value each", numeric: true, cell: (row) => count(row.value ?? 1) },
    hasDemand &&
      rows.some((row) => row.onHand) && {
        heading: "On hand",
        numeric: true,
        cell: (row) => count(row.onHand ?? 0),
      },
    hasDemand && { heading: mean("Demand"), numeric: true, cell: (row) => units(row.expectedDemand) },
    hasDemand && { heading: mean("Short"), numeric: true, cell: (row) => units(row.expectedShortage) },
    hasDemand &&
      rows.some((row) => row.expectedSurplus) && {
        heading: mean("Over"),
        numeric: true,
        cell: (row) => units(row.expectedSurplus),
      },
    hasDemand && {
      heading: uncertain ? "Chance demand is met" : "Demand is met",
      numeric: true,
      cell: ({ chanceOfMeetingDemand: chance }) => (uncertain ? share(chance ?? 0) : chance ? "yes" : "no"),
    },
  ]);
}

export function costTable(problem: Problem, { costs }: PlanFigures): FigureTable | undefined {
  if (!costs || measureOf(problem) !== "money") return undefined;
  const expected = isUncertain(problem) ? " (expected)" : "";
  const names: Record<keyof CostBreakdown, string> = {
    material: "Material",
    production: "Production",
    joints: "Joints",
    setups: "Set-ups",
    surplus: `Surplus${expected}`,
    shortage: `Shortage${expected}`,
  };
  const parts = Object.entries(names).map(([part, name]) => ({
    name,
    cost: costs[part as keyof CostBreakdown],
  }));
  const total = { name: "Total", cost: parts.reduce((sum, { cost }) => sum + cost, 0) };
  return tabulate(
    "Costs",
    [...parts.filter(({ cost }) => cost > 0), total],
    [
      { heading: "Part", cell: ({ name }) => name },
      { heading: headingIn("Cost", problem.currency), numeric: true, cell: ({ cost }) => money(cost) },
    ],
  );
}

export function pickList(problem: Problem, figures: PlanFigures): FigureTable {
  return stockTable("Pick list", problem, figures, "used");
}

function leftoverTable(problem: Problem, figures: PlanFigures): FigureTable {
  return stockTable("Leftovers", problem, figures, "left");
}

function stockTable(
  title: string,
  problem: Problem,
  { stock }: PlanFigures,
  key: "used" | "left",
): FigureTable {
  const rows = stock.flatMap((row, n) => (row[key] === 0 ? [] : [{ ...problem.items[n], ...row }]));
  return tabulate(title, rows, [
    problem.items.some(labelOf) && { heading: "Item", cell: (row) => row.id },
    widthColumn(rows, problem),
    key === "used" && { heading: "Take", numeric: true, cell: (row) => count(row.used) },
    { heading: "Left", numeric: true, cell: ({ left }) => (left === null ? "unlimited" : count(left)) },
  ]);
}

/** The pieces, joints and trim of the whole plan, in two sentences. */
export function describeStock(problem: Problem, figures: PlanFigures): string {
  const material = materialUsed(problem, figures);
  const used = figures.stock.reduce((sum, row) => sum + row.used, 0);
  const left = figures.stock.reduce((sum, row) => sum + Math.max(0, row.left ?? Infinity), 0);
  const trim =
    figures.trim <= 0
      ? "no trim"
      : `a trim of ${formatWidth(figures.trim, problem)} (${formatPercent(figures.trim / material, 2)})`;
  const uses = `Uses ${counted(used, "piece")}, ${formatWidth(material, problem)} in all, with ${counted(figures.joints, "joint")} and ${trim}.`;
  return left === Infinity ? uses : `${uses} Leaves ${left === 0 ? "no pieces" : counted(left, "piece")}.`;
}
