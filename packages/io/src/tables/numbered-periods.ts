import { folded } from "../cells/cell.js";
import { type Calendar, commonStep } from "./calendar.js";

/** `12`, `KW 12`, `2025-W12`, `202512`, `12/2025` */
const NUMBERED = /^(?:\D*((?:19|20)\d\d))?\D*(\d\d?)(?:\D+((?:19|20)\d\d))?$/;
const CYCLES = [
  { unit: "week", words: /\b(week|wk|w|kw|cw|\w*woche|sem|semaine|semana)(?![a-z])/, size: 52 },
  { unit: "month", words: /\b(month|monat|mois|mes)(?![a-z])/, size: 12 },
  { unit: "quarter", words: /\b(quarter|q|quartal|trimestre)(?![a-z])/, size: 4 },
];

interface Numbered {
  /** Its place among the labels. */
  position: number;
  /** 0 when none is given. */
  year: number;
  number: number;
}

/** Adds the numbered weeks, months or quarters that lie between those with a row. Other labels stay as they are. */
export function withEmptyPeriods(calendar: Calendar, heading: string): Calendar {
  const words = folded(`${heading} ${calendar.labels[0]}`).replace(/[\d_]/g, " ");
  const cycle = CYCLES.find((one) => one.words.test(words));
  const written = calendar.labels.flatMap((label, position): Numbered[] => {
    const [, before, number, after] = NUMBERED.exec(label.slice(0, 40)) ?? [];
    return number ? [{ position, year: Number(before ?? after ?? 0), number: Number(number) }] : [];
  });
  const isNumbered =
    new Set(written.map(({ year, number }) => `${year} ${number}`)).size === calendar.labels.length;
  if (!cycle || !isNumbered) return calendar;

  const sizeOf = (year: number): number =>
    written.reduce((size, one) => (one.year === year ? Math.max(size, one.number) : size), cycle.size);
  const periods = inOrderOfTime(written, sizeOf(0));
  const gaps = periods.slice(1).map((next, n) => {
    const { year, number } = periods[n];
    return next.number - number + (next.year - year) * sizeOf(year);
  });
  // A record kept every other week has no empty weeks.
  const step = gaps.length > 1 ? commonStep([0, ...gaps]) : 1;
  const labels: string[] = [];
  const places: number[] = [];
  for (const [n, { position, year, number }] of periods.entries()) {
    places[position] = labels.push(calendar.labels[position]) - 1;
    // More than half a year with no row is a break in the record, as between two seasons.
    const gap = gaps[n] <= cycle.size / 2 + 1 ? gaps[n] : 0;
    for (let later = number + step; later < number + gap; later += step) {
      const isNextYear = later > sizeOf(year);
      const inYear = year > 1 ? `${year + Number(isNextYear)} ` : "";
      labels.push(`${inYear}${cycle.unit} ${isNextYear ? later - sizeOf(year) : later}`);
    }
  }
  if (labels.length === calendar.labels.length) return calendar;
  const unit = step === 1 ? cycle.unit : `${step} ${cycle.unit}s`;
  return { unit, labels, positions: calendar.positions.map((position) => places[position]) };
}

/** Numbers with no year that are out of order may run over New Year: the record then starts after its longest gap. */
function inOrderOfTime(written: Numbered[], size: number): Numbered[] {
  const sorted = written.toSorted((a, b) => a.year - b.year || a.number - b.number);
  const isInOrder = [sorted, sorted.toReversed()].some((order) =>
    order.every((one, n) => one === written[n]),
  );
  if (isInOrder || sorted.some(({ year }) => year > 0)) return sorted;
  const gaps = sorted.map(({ number }, n) => (number - (sorted.at(n - 1) as Numbered).number + size) % size);
  const start = gaps.indexOf(Math.max(...gaps));
  return [...sorted.slice(start), ...sorted.slice(0, start).map((one) => ({ ...one, year: 1 }))];
}
