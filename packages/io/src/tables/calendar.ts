import { DAY_MS, writeDay } from "../cells/dates.js";
import type { Period } from "./options.js";

/** The periods that some dated sales fall in. */
export interface Calendar {
  /** What one period is, as in "one for each week". */
  unit: string;
  /** From the first sale to the last, those with no sale included. */
  labels: string[];
  /** For each sale, its place in `labels`. */
  positions: number[];
}

/** Sales on at least this share of the working days are a daily record. Sparser ones may be meant by the week. */
const DAILY_SHARE = 0.8;
/** 1970-01-05 */
const FIRST_MONDAY = 4;

/** Groups days by the given period, or else by the one that they keep to. Undefined when they keep to none. */
export function calendarOf(days: number[], period: Period | undefined): Calendar | undefined {
  const dates = [...new Set(days)].sort((a, b) => a - b);
  if (period === "day") return byDay(days, dates);
  if (period === "week") return byWeek(days, dates[0] - weekday(dates[0]), 1);
  if (period === "month") return byMonth(days, 1);

  if (dates.length === 1) return byDay(days, dates);
  const step = commonStep(dates);
  const months = dates.map(monthOf);
  const dayOfMonth = (day: number): number => new Date(day * DAY_MS).getUTCDate();
  const isMonthly =
    dates.every((day) => dayOfMonth(day) === dayOfMonth(dates[0])) ||
    dates.every((day) => dayOfMonth(day + 1) === 1);
  if (isMonthly) return byMonth(days, dates.length > 2 ? commonStep(months) : 1);
  if (step % 7 === 0) return byWeek(days, dates[0], dates.length > 2 ? step / 7 : 1);
  const daily = byDay(days, dates);
  return dates.length >= DAILY_SHARE * daily.labels.length ? daily : undefined;
}

/** A day of the weekend on which nothing was ever sold is not a working day. */
function byDay(days: number[], dates: number[]): Calendar {
  const open = new Set([0, 1, 2, 3, 4, ...dates.map(weekday)]);
  const places = new Map<number, number>();
  for (let day = dates[0]; day <= dates[dates.length - 1]; day++)
    if (open.has(weekday(day))) places.set(day, places.size);
  return {
    unit: "day",
    labels: Array.from(places.keys(), writeDay),
    positions: days.map((day) => places.get(day) ?? 0),
  };
}

function byWeek(days: number[], start: number, weeks: number): Calendar {
  const positions = days.map((day) => Math.floor((day - start) / (7 * weeks)));
  const labels = labelsUpTo(positions, (n) => writeDay(start + 7 * weeks * n));
  return { unit: weeks === 1 ? "week" : `${weeks} weeks`, labels, positions };
}

function byMonth(days: number[], months: number): Calendar {
  const start = monthOf(days.reduce((a, b) => Math.min(a, b)));
  const positions = days.map((day) => (monthOf(day) - start) / months);
  const labels = labelsUpTo(positions, (n) =>
    writeDay(Date.UTC(1970, start + months * n) / DAY_MS).slice(0, 7),
  );
  return { unit: months === 1 ? "month" : `${months} months`, labels, positions };
}

function labelsUpTo(positions: number[], label: (position: number) => string): string[] {
  return Array.from({ length: positions.reduce((a, b) => Math.max(a, b)) + 1 }, (_, n) => label(n));
}

/** Monday is 0. */
function weekday(day: number): number {
  return (((day - FIRST_MONDAY) % 7) + 7) % 7;
}

/** Months since January 1970. */
function monthOf(day: number): number {
  const date = new Date(day * DAY_MS);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

export function commonStep(values: number[]): number {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  return values.reduce((step, value) => gcd(value - values[0], step), 0);
}
