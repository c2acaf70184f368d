import { formatNumber } from "../wording/numbers.js";
import { terminalSafe } from "../wording/safe-text.js";
import type { Extent, Strip } from "./strips.js";
import { BETWEEN_CELLS, GUTTER } from "./table-layout.js";
import { wrap } from "./text-layout.js";
import { entriesByMaterial, type WorkEntry, type WorkList } from "./work-lists.js";

const FILLS = { segment: "-", kept: ".", scrap: "x" };
const ZONE = "^";
const NARROWEST = 24;

/** The lines of a list for a terminal, `columns` wide. */
export function workListText({ guide, entries }: WorkList, columns: number): string[] {
  const hasZones = entries.some(({ strip }) => strip.zones.length > 0);
  const margin = entries.reduce((most, { name }) => Math.max(most, name.length), 0) + GUTTER.length;
  const room = Math.max(NARROWEST, columns - margin);
  const groups = entriesByMaterial(entries).flatMap(([material, group]) => [
    ...(material === undefined ? [] : ["", terminalSafe(material)]),
    ...group.flatMap((entry) => [
      "",
      ...entryLines(entry, room).map((line, n) => (n === 0 ? entry.name : "").padEnd(margin) + line),
    ]),
  ]);
  return [
    ...wrap(terminalSafe(hasZones ? `${guide} Each ${ZONE} is in a no-joint zone.` : guide), columns),
    ...groups,
  ];
}

function entryLines(entry: WorkEntry, room: number): string[] {
  const { repeat, label, widthText, details, strip, lines, notes } = entry;
  const title = `${formatNumber(repeat)} × ${label ? `${label} (${widthText})` : widthText}`;
  const [eachRoom, markRoom, widthRoom] = (["each", "mark", "widthText"] as const).map((field) =>
    lines.reduce((most, line) => Math.max(most, terminalSafe(line[field]).length), 0),
  );
  const segments = lines.flatMap((line) => {
    const what = [
      line.each.padStart(eachRoom),
      line.mark.padEnd(markRoom),
      terminalSafe(line.widthText).padStart(widthRoom),
    ];
    const lead = what.filter(Boolean).join(" ") + GUTTER;
    return wrap(terminalSafe(line.route), Math.max(NARROWEST, room - lead.length)).map(
      (text, n) => (n === 0 ? lead : " ".repeat(lead.length)) + text,
    );
  });
  return [
    ...wrap(terminalSafe(details ? title + BETWEEN_CELLS + details : title), room),
    ...stripLines(strip, room),
    ...segments,
    ...wrap(terminalSafe(notes.join(" ")), room),
  ];
}

/** |----- A -----|--- B ---|xx|, with the zones on a line below. */
function stripLines({ spans, zones }: Strip, room: number): string[] {
  const columnsOf = ({ start, length }: Extent): number[] =>
    [start, start + length].map((at) => Math.round(at * (room - 1)));
  // Each span runs up to the next, since a kerf or a lap is far thinner than a character.
  const edges = [...spans.map((span) => columnsOf(span)[0]), columnsOf(spans[spans.length - 1])[1]];
  const bar = new Array<string>(room).fill(" ");
  for (const [n, span] of spans.entries()) {
    const [from, to] = [edges[n], edges[n + 1]];
    bar.fill(FILLS[span.kind], from, to);
    const label = [` ${span.labels.join(" ")} `, span.labels[0]].find(
      (text) => span.labels.length > 0 && text.length < to - from,
    );
    if (label) bar.splice(Math.ceil((from + to - label.length) / 2), label.length, ...label);
  }
  for (const edge of edges) bar[edge] = "|";
  const below = new Array<string>(room).fill(" ");
  for (const [from, to] of zones.map(columnsOf)) below.fill(ZONE, from, to + 1);
  // A joint at the very edge of a zone rounds to the same column, and must not seem to lie in it.
  for (const joint of edges.slice(1, -1)) below[joint] = " ";
  return [bar, below].map((line) => line.join("").trimEnd()).filter(Boolean);
}
