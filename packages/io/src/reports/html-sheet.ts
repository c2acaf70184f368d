import type { Problem, Result } from "@skive/core";
import { answerSentence, measureOf } from "../wording/answer.js";
import { formatNumber } from "../wording/numbers.js";
import { escapeHtml } from "../wording/safe-text.js";
import { nameOf } from "../wording/widths.js";
import { byId, describePiece, drawSetups } from "./drawing.js";
import { HATCHING, patternSvg } from "./pattern-svg.js";
import { describeStock, planTables } from "./plan-tables.js";
import { describeRisk, describeSearch } from "./search-notes.js";
import { runningTitle, SHEET_STYLE } from "./sheet-style.js";
import type { Table } from "./table.js";

/** A pick list longer than this is set in two columns. */
const ROWS_IN_ONE_COLUMN = 5;
/** Each block stays on one page, so that a list reads down one column and then down the next. */
const ROWS_IN_A_BLOCK = 40;

/** One page that needs nothing else, for the shop floor. */
export function resultHtml(problem: Problem, result: Result): string {
  const name = problem.name || "Joining plan";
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
<footer>${escapeHtml(notes.join(" "))}</footer>
</body>
</html>
`;
}

function planSections(problem: Problem, result: Result): string {
  const { products, costs, pickList } = planTables(problem, result);
  const hasRuns = result.setups.length > 0;
  const hasMoreToSay = measureOf(problem) !== "output" || products.rows.length > 1;
  const sections = [
    hasRuns && paragraph(describeStock(problem, result), "quiet"),
    hasMoreToSay && `<h2>Products</h2>\n${tableHtml(products)}`,
    hasRuns && setupsHtml(problem, result),
    hasRuns && pickListHtml(pickList),
    costs && `<section class="keep"><h2>Costs</h2>\n${tableHtml(costs, "costs")}</section>`,
  ];
  return sections.filter(Boolean).join("\n");
}

function setupsHtml(problem: Problem, result: Result): string {
  const productOf = byId(problem.products);
  const rows = drawSetups(problem, result).map((drawing) => {
    const pieces = drawing.pieces.map(describePiece);
    const runs = drawing.runs.map(({ product, repeat, trimText }, r) => {
      const make = `<b>${formatNumber(repeat)} ×</b> ${escapeHtml(nameOf(productOf(product), problem))}`;
      const isExact = result.setups[drawing.number - 1].runs[r].trim === 0;
      const notes = isExact ? ["no trim"] : [`joins to ${drawing.widthText}`, `trim ${trimText}`];
      return `<p class="run">${make}</p>${notes.map((note) => paragraph(note, "quiet")).join("")}`;
    });
    const sum = pieces.map((piece) => `<span class="piece">${escapeHtml(piece)}</span>`).join(" + ");
    const pattern = `${patternSvg(drawing, pieces.join(", "))}<p>${sum}</p>`;
    return `<tr><td>${drawing.number}</td><td>${runs.join("")}</td><td>${pattern}</td><td><span class="box"></span></td></tr>`;
  });
  return `<h2>Plan</h2>${HATCHING}
<table class="plan">
<thead><tr><th>Set-up</th><th>Make</th><th>Pieces in each unit, to scale. Hatching is trim.</th><th>Done</th></tr></thead>
<tbody>
${rows.join("\n")}
</tbody>
</table>`;
}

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

function tableHtml({ columns, rows }: Table, kind = "figures"): string {
  const line = (tag: string, cells: string[]): string => {
    const html = cells.map(
      (cell, n) => `<${tag}${columns[n].numeric ? ' class="number"' : ""}>${escapeHtml(cell)}</${tag}>`,
    );
    return `<tr>${html.join("")}</tr>`;
  };
  const headings = columns.map(({ heading }) => heading);
  const body = rows.map((row) => line("td", row)).join("\n");
  return `<table class="${kind}">\n<thead>${line("th", headings)}</thead>\n<tbody>\n${body}\n</tbody>\n</table>`;
}

function paragraph(text: string, kind: string): string {
  return `<p class="${kind}">${escapeHtml(text)}</p>`;
}
