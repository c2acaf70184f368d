import { formatNumber } from "../wording/numbers.js";
import { escapeHtml } from "../wording/safe-text.js";
import { groupRow, longTableHtml, TICK_BOX } from "./html-table.js";
import { CHARACTERS_ACROSS, percent } from "./pattern-svg.js";
import type { Extent, Span, Strip } from "./strips.js";
import { entriesByMaterial, type WorkEntry, type WorkList } from "./work-lists.js";

/** An entry with more lines than this may run over a page break, since it could be longer than a page. */
const MOST_LINES_KEPT_TOGETHER = 20;

export function workListHtml({ title, gist, guide, entries }: WorkList): string {
  const key = [
    entries.some(({ strip }) => strip.spans.some(({ kind }) => kind === "scrap")) && "Hatching is scrap.",
    entries.some(({ strip }) => strip.zones.length > 0) && "A dark band is a no-joint zone.",
  ];
  const headings = ["Set-up", title, "Segments, to scale", "Done"];
  const head = `<tr>${headings.map((heading) => `<th>${heading}</th>`).join("")}</tr>`;
  const tables = entriesByMaterial(entries).map(([material, group]) =>
    longTableHtml("plan", groupRow(material, headings.length) + head, group.map(entryHtml), headings.length),
  );
  return `<section class="work">
<h2>${title}: ${gist}</h2>
<p class="quiet guide">${escapeHtml([guide, ...key].filter(Boolean).join(" "))}</p>
${tables.join("\n")}
</section>`;
}

function entryHtml({ name, repeat, label, widthText, details, strip, lines, notes }: WorkEntry): string {
  const what = [
    `<p class="run"><b>${formatNumber(repeat)} ×</b> ${escapeHtml(label || widthText)}</p>`,
    label && `<p>${escapeHtml(widthText)}</p>`,
    details && `<p class="quiet">${escapeHtml(details)}</p>`,
  ];
  const segments = lines.map(
    (line) =>
      `<span>${line.each}</span><strong>${line.mark}</strong><strong>${escapeHtml(line.widthText)}</strong><span>${escapeHtml(line.route)}</span>`,
  );
  const how = `${stripSvg(strip)}<div class="segments">${segments.join("")}</div><p class="quiet">${escapeHtml(notes.join(" "))}</p>`;
  const cells = [name, what.join(""), how, TICK_BOX].map((cell) => `<td>${cell}</td>`);
  return `<tr${lines.length > MOST_LINES_KEPT_TOGETHER ? ' class="long"' : ""}>${cells.join("")}</tr>`;
}

/** The lines below it say the same in words. */
function stripSvg({ spans, zones, joints }: Strip): string {
  const rect = (kind: string, { start, length }: Extent, y: number, height: number): string =>
    `<rect class="${kind}" x="${percent(start)}" y="${y}" width="${percent(length)}" height="${height}"/>`;
  let labelledTo = 0;
  const jointShapes = joints.map(({ at, text }) => {
    const line = `<line class="joint" x1="${percent(at)}" x2="${percent(at)}" y1="0" y2="37"/>`;
    const half = (text.length + 0.5) / CHARACTERS_ACROSS / 2;
    if (at - half < labelledTo && labelledTo > 0) return line;
    labelledTo = at + half;
    return `${line}<text x="${percent(at)}" y="46">${escapeHtml(text)}</text>`;
  });
  const shapes = [
    ...spans.map((span) => rect(span.kind === "segment" ? `shade${span.tint % 2}` : span.kind, span, 3, 26)),
    ...zones.map((zone) => rect("zone", zone, 30, 4)),
    ...jointShapes,
    ...spans.map(spanLabels),
  ];
  return `<svg aria-hidden="true"${joints.length > 0 ? ' class="joined"' : ""}>${shapes.join("")}</svg>`;
}

function spanLabels({ start, length, labels }: Span): string {
  const fitting = labels.filter((text) => text.length <= length * CHARACTERS_ACROSS);
  const texts = fitting.map((text, n) => {
    const y = fitting.length === 1 ? 19.5 : 14 + 11 * n;
    return `<text x="${percent(start + length / 2)}" y="${y}"${n === 0 ? ' class="mark"' : ""}>${escapeHtml(text)}</text>`;
  });
  return texts.join("");
}
