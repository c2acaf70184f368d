import { studentMultiplier } from "@skive/core";
import type { Cell, Row } from "./study.js";

const AVERAGED = [
  "gap",
  "shortage",
  "cvar",
  "poolGap",
  "poolGapHigh",
  "poolGapVariance",
  "poolSize",
  "evaluations",
  "seconds",
] as const;

/** One line for each setting, in the order of the rows. Runs with no plan are left out of its statistics. */
export function summarise(
  rows: readonly Row[],
  labels: readonly string[],
  seeksOutput: (row: Row) => boolean,
): Record<string, Cell>[] {
  const settings = new Map<string, Row[]>();
  for (const row of rows) {
    const key = JSON.stringify(labels.map((label) => row[label]));
    const runs = settings.get(key) ?? [];
    runs.push(row);
    settings.set(key, runs);
  }
  return Array.from(settings.values(), (runs) => {
    const planned = runs.filter((row) => row.objective !== null);
    const objectives = planned.flatMap((row) => row.objective ?? []);
    const poolGaps = planned.flatMap((row) => row.poolGap ?? []);
    return {
      ...Object.fromEntries(labels.map((label) => [label, runs[0][label] ?? null])),
      plans: planned.length,
      best:
        planned.length === 0 ? null : objectives.reduce((a, b) => (seeksOutput(runs[0]) === a > b ? a : b)),
      ...statistics(objectives),
      ...Object.fromEntries(AVERAGED.map((name) => [name, mean(planned.flatMap((row) => row[name] ?? []))])),
      worstPoolGap: poolGaps.length === 0 ? null : poolGaps.reduce((a, b) => Math.max(a, b)),
    };
  });
}

function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : values.reduce((sum, value) => sum + value) / values.length;
}

/** `margin` is half the width of the mean's 95% interval. */
function statistics(values: readonly number[]): Record<"mean" | "sd" | "margin", number | null> {
  const centre = mean(values);
  const count = values.length;
  if (centre === null || count < 2) return { mean: centre, sd: null, margin: null };
  const sd = Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (count - 1));
  return { mean: centre, sd, margin: (studentMultiplier(0.95, count - 1) * sd) / Math.sqrt(count) };
}
