import type { PlanFigures, Problem } from "@skive/core";
import { hasValues, isUncertain, materialUsed, measureOf, piecesUsed } from "../wording/answer.js";
import { byMaterial } from "../wording/materials.js";
import { counted, formatPercent, listed } from "../wording/numbers.js";
import { exactWidth, formatWidth, labelOf, nameOf } from "../wording/widths.js";
import { carriedColumns, materialColumn } from "./carried-columns.js";
import { byId, describePiece, drawSetups, orderedSetups } from "./drawing.js";
import { average, count, headingIn, money, share, width, widthColumn } from "./figures.js";
import { materialTable } from "./material-totals.js";
import type { FiguresAndPlan } from "./segment-flow.js";
import { leftoverTable, pickList } from "./stock-tables.js";
import { type Figure, type FigureTable, shown, type Table, tabulate } from "./table.js";

/** The tables of a plan, worded for its measure. There are costs only when it is measured in money. */
export function planTables(
  problem: Problem,
  figures: FiguresAndPlan,
): { products: Table; costs: Table | undefined; pickList: Table; leftovers: Table; materials?: Table } {
  const costs = costTable(problem, figures);
  const materials = materialTable(problem, figures);
  return {
    products: shown(productTable(problem, figures)),
    costs: costs && shown(costs),
    pickList: shown(pickList(problem, figures)),
    leftovers: shown(leftoverTable(problem, figures)),
    ...(materials && { materials: shown(materials) }),
  };
}

/** One row for each run. A set-up's number and pieces stand only beside its first run. */
export function runTable(problem: Problem, figures: PlanFigures): FigureTable {
  const productOf = byId(problem.products);
  const drawings = drawSetups(problem, figures);
  const rows = orderedSetups(problem, figures).flatMap((setup, n) =>
    setup.runs.map((run, r) => ({ setup, run, n, isFirst: r === 0 })),
  );
  return tabulate("Plan", rows, [
    materialColumn(problem, ({ setup }) => productOf(setup.runs[0].product)),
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
  const rows = byMaterial(
    problem,
    figures.products.map((row, k) => ({ ...problem.products[k], ...row })),
    (row) => row,
  );
  const hasDemand = measureOf(problem) !== "output";
  const uncertain = isUncertain(problem);
  const units = (value: number | null): Figure => (uncertain ? average : count)(value ?? 0);
  const mean = (heading: string): string => (uncertain ? `Mean ${heading.toLowerCase()}` : heading);
  return tabulate<(typeof rows)[number]>("Products", rows, [
    materialColumn(problem, (row) => row),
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
    ...carriedColumns(rows, problem),
  ]);
}

export function costTable(problem: Problem, { costs, cutting }: PlanFigures): FigureTable | undefined {
  if (!costs || measureOf(problem) !== "money") return undefined;
  const expected = isUncertain(problem) ? " (expected)" : "";
  const saw = cutting?.costs ?? { cuts: 0, setups: 0, leftoverCredit: 0 };
  const parts = [
    { name: "Material", cost: costs.material + saw.leftoverCredit },
    { name: "Credit for remainders", cost: -saw.leftoverCredit },
    { name: "Production", cost: costs.production - saw.cuts },
    { name: "Cuts", cost: saw.cuts },
    { name: "Joints", cost: costs.joints },
    { name: "Saw set-ups", cost: saw.setups },
    { name: cutting ? "Joining set-ups" : "Set-ups", cost: costs.setups - saw.setups },
    { name: `Surplus${expected}`, cost: costs.surplus },
    { name: `Shortage${expected}`, cost: costs.shortage },
  ];
  const total = { name: "Total", cost: parts.reduce((sum, { cost }) => sum + cost, 0) };
  return tabulate(
    "Costs",
    [...parts.filter(({ cost }) => cost !== 0), total],
    [
      { heading: "Part", cell: ({ name }) => name },
      { heading: headingIn("Cost", problem.currency), numeric: true, cell: ({ cost }) => money(cost) },
    ],
  );
}

/** What the whole plan uses, wastes and leaves, in a few sentences. */
export function describeStock(problem: Problem, figures: PlanFigures): string {
  const { cutting, joints, trim, stock } = figures;
  const material = materialUsed(problem, figures);
  const noun = cutting ? "bar" : "piece";
  const part = (amount: number): string =>
    `${formatWidth(amount, problem)} (${formatPercent(amount / material, 2)})`;
  const work = [
    cutting && counted(cutting.cuts, "cut"),
    (!cutting || joints > 0) && counted(joints, "joint"),
    trim > 0 ? `a trim of ${part(trim)}` : !cutting && "no trim",
    cutting && (cutting.scrap > 0 ? `${part(cutting.scrap)} of scrap` : "no scrap"),
  ].filter((words) => typeof words === "string");
  const kept = cutting?.leftovers ?? [];
  const keptCount = kept.reduce((sum, row) => sum + row.count, 0);
  const keptWidth = exactWidth(kept.reduce((sum, row) => sum + row.count * row.width, 0));
  const left = stock.reduce((sum, row) => sum + Math.max(0, row.left ?? Infinity), 0);
  const sentences = [
    `Uses ${counted(piecesUsed(figures), noun)}, ${formatWidth(material, problem)} in all, with ${listed(work)}.`,
    keptCount > 0 && `Keeps ${counted(keptCount, "remainder")}, ${formatWidth(keptWidth, problem)} in all.`,
    left < Infinity && `Leaves ${left === 0 ? `no ${noun}s` : counted(left, noun)}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The answer has already said all there is to say of a lone product with no demand and nothing carried. */
export function needsProductTable(problem: Problem): boolean {
  const { products } = problem;
  return (
    measureOf(problem) !== "output" || products.length > 1 || carriedColumns(products, problem).length > 0
  );
}
