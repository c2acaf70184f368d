import { type Cell, nameKey } from "../cells/cell.js";
import { type DateOrder, readDay } from "../cells/dates.js";
import { quoted } from "../wording/safe-text.js";
import { type Calendar, calendarOf } from "./calendar.js";
import type { Findings } from "./findings.js";
import { withEmptyPeriods } from "./numbered-periods.js";
import { cellAt, placeOfCell, placeOfTable, type Table } from "./table.js";

const ORDERS: DateOrder[] = ["day", "month"];

/** The period of each sale, from its label or else its date. Undefined after a fault. */
export function periodsOf(table: Table, findings: Findings): Calendar | undefined {
  const { period } = findings.options;
  const role = (period ? ["date", "period", "year"] : ["period", "date", "year"]).find((name) =>
    table.columns.has(name),
  );
  const place = placeOfTable(table);
  if (!role || table.rows.length === 0) {
    findings.fault(
      place,
      "does not say when any sale was made",
      `Add a column of dates, or set ${findings.option("column")} to history.period=HEADING.`,
    );
    return undefined;
  }
  const heading = quoted(table.columns.get(role)?.heading ?? "");
  const cells = table.rows.map((row) => cellAt(table, row, role));
  const readings = daysOf(cells);
  const [best] = readings.toSorted((a, b) => countDays(b) - countDays(a));
  const areDates = countDays(best) > 0;
  const unread = cells.flatMap((cell, n) => (cell === "" || (areDates && best[n] === undefined) ? n : []));
  for (const n of unread)
    findings.fault(
      placeOfCell(table, table.rows[n], role),
      "is not a date",
      "Write it like 2025-03-04.",
      cells[n] || undefined,
    );
  if (unread.length > 0) return undefined;

  if (!areDates) {
    if (period)
      findings.fault(place, `has no dates in column ${heading}`, `Leave out ${findings.option("period")}.`);
    return withEmptyPeriods(byLabel(table, role, heading), heading);
  }
  const calendars = readings
    .filter((days): days is number[] => !days.includes(undefined))
    .flatMap((days) => calendarOf(days, period) ?? []);
  if (calendars.length === 0) {
    findings.fault(
      place,
      `the dates in column ${heading} could be added up by the day, the week or the month`,
      `Set ${findings.option("period")} to the one that the plan is for: day, week or month.`,
    );
  } else if (new Set(calendars.map(({ positions }) => positions.join())).size > 1) {
    findings.fault(
      place,
      `the dates in column ${heading} could have the day or the month first`,
      "Write them like 2025-03-04.",
    );
  }
  return calendars[0];
}

/** The cells' days under each order. A long history has few dates, so each is read once. */
function daysOf(cells: Cell[]): (number | undefined)[][] {
  return ORDERS.map((order) => {
    const days = new Map(Array.from(new Set(cells), (cell) => [cell, readDay(cell, order)]));
    return cells.map((cell) => days.get(cell));
  });
}

function countDays(days: (number | undefined)[]): number {
  return days.filter((day) => day !== undefined).length;
}

/** Week 12 of one year is not week 12 of the next, so a year or a date tells them apart. */
function byLabel(table: Table, role: string, heading: string): Calendar {
  const dates = daysOf(table.rows.map((row) => cellAt(table, row, "date")));
  const days = dates.find((found) => !found.includes(undefined)) ?? [];
  const firstDays = new Map<string, number>();
  const places = new Map<string, number>();
  const labels: string[] = [];
  const positions = table.rows.map((row, n) => {
    const year = role === "year" ? "" : cellAt(table, row, "year");
    const label = `${year} ${cellAt(table, row, role)}`.trim();
    const name = nameKey(label.replace(/(?<!\d)0+(?=\d)/g, "").replace(/(?<=\d)\W+(?=\d)/g, "x"));
    const day = days[n] ?? 0;
    if (!firstDays.has(name)) firstDays.set(name, day);
    const key = `${name} ${Math.round((day - (firstDays.get(name) ?? 0)) / 365)}`;
    if (!places.has(key)) places.set(key, labels.push(label) - 1);
    return places.get(key) as number;
  });
  return { unit: `${heading} that has a row`, labels, positions };
}
