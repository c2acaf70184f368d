import type { Problem, Result } from "@skive/core";
import { answerSentence } from "../wording/answer.js";
import { formatNumber } from "../wording/numbers.js";
import { escapeHtml } from "../wording/safe-text.js";
import { nameOf } from "../wording/widths.js";
import { byId, describePiece, drawSetups, orderedSetups, type SetupDrawing } from "./drawing.js";
import { checklistHtml, groupRow, longTableHtml, TICK_BOX, tableHtml } from "./html-table.js";
import { HATCHING, patternSvg } from "./pattern-svg.js";
import { describeStock, needsProductTable, planTables } from "./plan-tables.js";
import { describeRisk, describeSearch } from "./search-notes.js";
import { runningTitle, SHEET_STYLE } from "./sheet-style.js";
import { guidesPicker } from "./stock-tables.js";
import type { Table } from "./table.js";
import type { TextStyle } from "./text-report.js";
import { workListHtml } from "./work-list-html.js";
import { workLists } from "./work-lists.js";

/** A pick list longer than this is set in two columns. */
const ROWS_IN_ONE_COLUMN = 5;
/** Each block stays on one page, so that a list reads down one column and then down the next. */
const ROWS_IN_A_BLOCK = 40;

const PLAN_HEADINGS = ["Set-up", "Make", "Pieces in each unit, to scale. Hatching is trim.", "Done"];

/** One page that needs nothing else, for the shop floor. */
export function resultHtml(
  problem: Problem,
  result: Result,
  { readAs = [] }: Pick<TextStyle, "readAs"> = {},
): string {
  const name = problem.name || (problem.cutting ? "Cutting plan" : "Joining plan");
  const title = escapeHtml(name);
  const notes = [describeRisk(problem, result) ?? [], describeSearch(problem, result)].flat();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${SHEET_STYLE}${runningTitle(name)}</style>
</head>
<body>
<main>
<h1>${title}</h1>
${paragraph(answerSentence(problem, result), "answer")}
${result.causes.map(({ message }) => paragraph(message, "cause")).join("\n")}
${result.objective === null ? "" : planSections(problem, result)}
</main>
<footer>${[notes.join(" "), ...readAs].map(escapeHtml).join("<br>")}</footer>
</body>
</html>
`;
}

function planSections(problem: Problem, result: Result): string {
  const { products, costs, pickList, materials } = planTables(problem, result);
  const hasRuns = result.runs.length > 0;
  const sections = [
    hasRuns && paragraph(describeStock(problem, result), "quiet"),
    materials && section(materials, "totals"),
    needsProductTable(problem) && section(products),
    hasRuns && !result.cutting && setupsHtml(problem, result),
    hasRuns &&
      (guidesPicker(problem)
        ? `<h2>Pick list</h2>\n${checklistHtml(pickList, "Picked")}`
        : pickListHtml(pickList)),
    costs && `<section class="keep">${section(costs, "costs")}</section>`,
    // Last, and on new pages where there are costs or two lists, so that each bench can be handed its own.
    hasRuns && result.cutting && HATCHING + workLists(problem, result).map(workListHtml).join("\n"),
  ];
  return sections.filter(Boolean).join("\n");
}

function section(table: Table, kind?: string): string {
  return `<h2>${escapeHtml(table.title)}</h2>\n${tableHtml(table, kind)}`;
}

function setupsHtml(problem: Problem, result: Result): string {
  const productOf = byId(problem.products);
  const setups = orderedSetups(problem, result);
  const groups = new Map<string | undefined, string[]>();
  for (const [n, drawing] of drawSetups(problem, result).entries()) {
    const runs = drawing.runs.map(({ product, repeat, trimText }, r) => {
      const make = `<b>${formatNumber(repeat)} ×</b> ${escapeHtml(nameOf(productOf(product), problem))}`;
      const isExact = setups[n].runs[r].trim === 0;
      const notes = isExact ? ["no trim"] : [`joins to ${drawing.widthText}`, `trim ${trimText}`];
      return `<p class="run">${make}</p>${notes.map((note) => paragraph(note, "quiet")).join("")}`;
    });
    const cells = [drawing.number, runs.join(""), patternHtml(drawing), TICK_BOX];
    if (!groups.has(drawing.material)) groups.set(drawing.material, []);
    groups.get(drawing.material)?.push(`<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`);
  }
  const head = `<tr>${PLAN_HEADINGS.map((heading) => `<th>${heading}</th>`).join("")}</tr>`;
  const columns = PLAN_HEADINGS.length;
  const tables = Array.from(groups, ([material, rows]) =>
    longTableHtml("plan", groupRow(material, columns) + head, rows, columns),
  );
  return `<h2>Plan</h2>${HATCHING}\n${tables.join("\n")}`;
}

/** The pieces as a sum, or one to a line when their carried cells go with them. */
function patternHtml(drawing: SetupDrawing): string {
  const names = drawing.pieces.map(describePiece);
  const pieces = names.map((name) => `<span class="piece">${escapeHtml(name)}</span>`);
  const lines = drawing.pieces.some(({ details }) => details)
    ? drawing.pieces.map(
        ({ details = "" }, n) =>
          `<p class="carried">${pieces[n]}<span class="quiet">${escapeHtml(details)}</span></p>`,
      )
    : [`<p>${pieces.join(" + ")}</p>`];
  return patternSvg(drawing, names.join(", ")) + lines.join("");
}

/** A list of few columns, set in two to save paper. */
function pickListHtml(table: Table): string {
  const blocks: string[] = [];
  for (let start = 0; start < table.rows.length; start += ROWS_IN_A_BLOCK) {
    const rows = table.rows.slice(start, start + ROWS_IN_A_BLOCK);
    const half = Math.ceil(rows.length / 2);
    const halves = rows.length > ROWS_IN_ONE_COLUMN ? [rows.slice(0, half), rows.slice(half)] : [rows];
    const tables = halves.map((part) => tableHtml({ ...table, rows: part })).join("\n");
    const heading = start === 0 ? "<h2>Pick list</h2>" : "";
    blocks.push(`<section class="keep">${heading}<div class="picks">${tables}</div></section>`);
  }
  return blocks.join("\n");
}

function paragraph(text: string, kind: string): string {
  return `<p class="${kind}">${escapeHtml(text)}</p>`;
}
