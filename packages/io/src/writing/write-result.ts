import type { Item, Problem, Result } from "@skive/core";
import { carriedColumns } from "../reports/carried-columns.js";
import { byId, orderedSetups } from "../reports/drawing.js";
import { count, headingIn, width } from "../reports/figures.js";
import { resultHtml } from "../reports/html-sheet.js";
import { materialTable } from "../reports/material-totals.js";
import { costTable, productTable, runTable } from "../reports/plan-tables.js";
import { describeRisk, describeSearch } from "../reports/search-notes.js";
import { pickList } from "../reports/stock-tables.js";
import type { Figure, FigureTable } from "../reports/table.js";
import { resultText } from "../reports/text-report.js";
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
): Promise<Uint8Array> {
  switch (format) {
    case "json":
      return utf8(`${JSON.stringify(result, null, 2)}\n`);
    case "txt":
      return utf8(resultText(problem, result));
    case "html":
      return utf8(resultHtml(problem, result));
    case "csv":
      return csvBytes(pieceRows(problem, result));
    case "xlsx":
      return workbookBytes(resultSheets(problem, result));
  }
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
  return [
    sheet(runTable(problem, result)),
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
  return [
    ["Part", "Amount"],
    [headingIn("Material", problem.unit), width(materialUsed(problem, result), problem)],
    [headingIn("Trim", problem.unit), width(result.trim, problem)],
    ["Joints", count(result.joints)],
    ["Set-ups", count(result.setups.length)],
  ];
}
