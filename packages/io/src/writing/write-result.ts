import type { Item, Problem, Result } from "@skive/core";
import { carriedColumns } from "../reports/carried-columns.js";
import { byId, orderedSetups } from "../reports/drawing.js";
import { count, headingIn, width } from "../reports/figures.js";
import { resultHtml } from "../reports/html-sheet.js";
import { materialTable } from "../reports/material-totals.js";
import { costTable, productTable, runTable } from "../reports/plan-tables.js";
import { describeRisk, describeSearch } from "../reports/search-notes.js";
import { type SegmentFlow, segmentFlow } from "../reports/segment-flow.js";
import { pickList } from "../reports/stock-tables.js";
import type { Figure, FigureTable } from "../reports/table.js";
import { resultText, type TextStyle } from "../reports/text-report.js";
import { joiningTable, sawTable, stackedTables } from "../reports/work-list-tables.js";
import { answerSentence, materialUsed } from "../wording/answer.js";
import { materialsOf } from "../wording/materials.js";
import { csvBytes } from "./csv.js";
import { type ResultFormat, utf8 } from "./formats.js";
import { leftoverRows } from "./leftovers.js";
import { type Sheet, workbookBytes } from "./workbook.js";

export async function writeResult(
  problem: Problem,
  result: Result,
  format: ResultFormat,
  { readAs }: Pick<TextStyle, "readAs"> = {},
): Promise<Uint8Array> {
  switch (format) {
    case "json":
      return utf8(`${JSON.stringify(result, null, 2)}\n`);
    case "txt":
      return utf8(resultText(problem, result, { readAs }));
    case "html":
      return utf8(resultHtml(problem, result, { readAs }));
    case "csv": {
      const flow = segmentFlow(problem, result);
      return csvBytes(flow ? segmentRows(problem, flow) : pieceRows(problem, result));
    }
    case "xlsx":
      return workbookBytes(resultSheets(problem, result));
  }
}

function cuttingTables(problem: Problem, flow: SegmentFlow): FigureTable[] {
  return [sawTable(problem, flow), ...(flow.hasJoints ? [joiningTable(problem, flow)] : [])];
}

function segmentRows(problem: Problem, flow: SegmentFlow): (string | number)[][] {
  const { columns, rows } = stackedTables(cuttingTables(problem, flow));
  return [
    columns.map(({ heading }) => heading),
    ...rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : cell.value))),
  ];
}

/** One row for each item of each run, so that another program need not take a cell apart. */
function pieceRows(problem: Problem, result: Result): (string | number)[][] {
  const itemOf = byId(problem.items);
  const inUnit = (heading: string): string => headingIn(heading, problem.unit);
  // These come last, so that the others stand in the same places for every problem.
  const extras = [
    ...(materialsOf(problem).length > 0
      ? [{ heading: "Material", cell: ({ material = "" }: Item) => material }]
      : []),
    ...carriedColumns(problem.items, problem),
  ];
  const header = [
    "Set-up",
    "Product",
    "Repeat",
    "Item",
    inUnit("Item width"),
    "Pieces in each unit",
    "Pieces in all",
  ];
  const rows = orderedSetups(problem, result).flatMap((setup, n) =>
    setup.runs.flatMap(({ product, repeat, trim }) =>
      setup.pieces.map(({ item, count: pieces }) => {
        const { widthText, width: itemWidth } = itemOf(item);
        return [
          n + 1,
          product,
          repeat,
          item,
          widthText ?? itemWidth,
          pieces,
          pieces * repeat,
          setup.width,
          trim,
          ...extras.map(({ cell }) => cell(itemOf(item))),
        ];
      }),
    ),
  );
  return [
    [...header, inUnit("Unit width"), inUnit("Trim"), ...extras.map(({ heading }) => heading)],
    ...rows,
  ];
}

function resultSheets(problem: Problem, result: Result): Sheet[] {
  const sheet = ({ title, columns, rows }: FigureTable): Sheet => ({
    name: title,
    rows: [columns.map(({ heading }) => heading), ...rows],
  });
  const sentences = [
    answerSentence(problem, result),
    ...result.causes.map(({ message }) => message),
    describeRisk(problem, result) ?? [],
    describeSearch(problem, result),
  ].flat();
  const summary = { name: "Summary", rows: [problem.name || "Summary", ...sentences].map((text) => [text]) };
  if (result.objective === null) return [summary];
  const costs = costTable(problem, result);
  const materials = materialTable(problem, result);
  const flow = segmentFlow(problem, result);
  return [
    ...(flow ? cuttingTables(problem, flow) : [runTable(problem, result)]).map(sheet),
    sheet(pickList(problem, result)),
    { name: "Leftovers", rows: leftoverRows(problem, result).rows },
    costs ? sheet(costs) : { name: "Costs", rows: amountRows(problem, result) },
    sheet(productTable(problem, result)),
    ...(materials ? [sheet(materials)] : []),
    summary,
  ];
}

/** What a plan takes, when it is not measured in money. */
function amountRows(problem: Problem, result: Result): Figure[][] {
  const { cutting } = result;
  const saw = cutting && [
    [headingIn("Scrap", problem.unit), width(cutting.scrap, problem)],
    ["Cuts", count(cutting.cuts)],
    ["Saw set-ups", count(cutting.setups)],
  ];
  return [
    ["Part", "Amount"],
    [headingIn("Material", problem.unit), width(materialUsed(problem, result), problem)],
    [headingIn("Trim", problem.unit), width(result.trim, problem)],
    ["Joints", count(result.joints)],
    [cutting ? "Joining set-ups" : "Set-ups", count(result.setups.length)],
    ...(saw ?? []),
  ];
}
