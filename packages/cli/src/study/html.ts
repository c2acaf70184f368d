import { escapeHtml } from "@skive/io";
import type { Cell, Chart, Row, StudyResult } from "@skive/studies";
import { drawChart } from "./chart.js";
import { failureLines, tableOf } from "./tables.js";

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1b1f24; max-width: 66rem; margin: 2rem auto; padding: 0 1rem; }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); gap: 1.5rem; }
figure { margin: 0; break-inside: avoid; }
figcaption { font-weight: 600; }
.key { font-weight: 400; font-size: 13px; margin-left: 0.8em; white-space: nowrap; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid #d8dde3; text-align: left; }
.number { text-align: right; }
.note { color: #555d66; font-size: 13px; }
.warning { color: #a3260f; }
summary { cursor: pointer; font-weight: 600; }`;

/** One page that needs no script and no network. */
export function studyHtml(result: StudyResult): string {
  const { name, description, stoppedBy, labels, rows, summary, charts } = result;
  const warnings = failureLines(result);
  if (stoppedBy === "interrupt") warnings.unshift("The study was interrupted, so some runs are missing.");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(name)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escapeHtml(name)}</h1>
<p>${escapeHtml(description)}</p>
${warnings.map((line) => `<p class="warning">${escapeHtml(line)}</p>`).join("\n")}
<div class="charts">
${charts.map((chart) => figureHtml(chart, rows)).join("\n")}
</div>
<p class="note">A faint dot is one run, and a solid dot is the mean of its setting.</p>
<h2>By setting</h2>
${tableHtml(labels, summary)}
<details>
<summary>Every run</summary>
${tableHtml([...labels, "seed", "status", "stoppedBy"], rows)}
</details>
</body>
</html>
`;
}

function figureHtml(chart: Chart, rows: Row[]): string {
  const drawing = drawChart(chart, rows);
  if (!drawing) return "";
  const keys = drawing.legend.map(
    ({ name, colour }) =>
      ` <span class="key"><span style="color: ${colour}">●</span> ${escapeHtml(name)}</span>`,
  );
  return `<figure><figcaption>${escapeHtml(chart.title)}${keys.join("")}</figcaption>${drawing.svg}</figure>`;
}

function tableHtml(labels: string[], lines: Record<string, Cell>[]): string {
  const { columns, rows, notes } = tableOf(labels, lines);
  const rowHtml = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((text, n) => `<${tag}${columns[n].numeric ? ' class="number"' : ""}>${escapeHtml(text)}</${tag}>`).join("")}</tr>`;
  const headings = columns.map((column) => column.heading);
  return `<div class="scroll"><table>
<thead>${rowHtml("th", headings)}</thead>
<tbody>
${rows.map((cells) => rowHtml("td", cells)).join("\n")}
</tbody>
</table></div>
<p class="note">${escapeHtml(notes.join(" "))}</p>`;
}
