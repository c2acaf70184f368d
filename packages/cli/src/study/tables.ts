import { type Table, tableText, terminalSafe } from "@skive/io";
import type { Cell, StudyResult } from "@skive/studies";

interface Figure {
  heading: string;
  decimals?: number;
  isShare?: boolean;
  /** Explains it under a table that shows it. */
  note?: string;
}

/** How each measure and statistic is shown. */
export const FIGURES: Record<string, Figure> = {
  objective: { heading: "Objective" },
  plans: { heading: "Plans", decimals: 0 },
  best: { heading: "Best", note: "Best and Mean are of the objective: the cost of a plan, or its output." },
  mean: { heading: "Mean" },
  margin: { heading: "±", note: "± is half the width of the mean's 95% interval." },
  gap: { heading: "Gap", isShare: true, note: "Gap is proven, over all patterns." },
  poolGap: {
    heading: "Pool gap",
    isShare: true,
    note: "Pool gap is the paper's estimate. It holds only for the swarm's own patterns.",
  },
  worstPoolGap: { heading: "Worst pool gap", isShare: true },
  shortage: { heading: "Shortage", decimals: 1 },
  cvar: { heading: "CVaR" },
  poolSize: { heading: "Pool size", decimals: 0 },
  evaluations: { heading: "Evaluations", decimals: 0 },
  seconds: { heading: "Seconds" },
};

/** The labels, then every figure that some line has. */
export function tableOf(
  labels: string[],
  lines: Record<string, Cell>[],
): Omit<Table, "title"> & { notes: string[] } {
  const figures = Object.entries(FIGURES).filter(([key]) =>
    lines.some((line) => typeof line[key] === "number"),
  );
  return {
    columns: [
      ...labels.map((heading) => ({
        heading,
        numeric: lines.every((line) => typeof line[heading] === "number"),
      })),
      ...figures.map(([, { heading }]) => ({ heading, numeric: true })),
    ],
    rows: lines.map((line) => [
      ...labels.map((label) => String(line[label] ?? "")),
      ...figures.map(([key, figure]) => figureText(line[key], figure)),
    ]),
    notes: figures.flatMap(([, { note }]) => note ?? []),
  };
}

function figureText(value: Cell, { decimals = 2, isShare }: Figure): string {
  if (typeof value !== "number") return "";
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString("en-US", { ...digits, style: isShare ? "percent" : "decimal" });
}

export function studyText({ name, description, labels, summary }: StudyResult): string {
  const heading = `${terminalSafe(name)}\n${terminalSafe(description).replace(/(.{1,100})(?: |$)/g, "$1\n")}`;
  if (summary.length === 0) return heading;
  const table = tableOf(labels, summary);
  return [heading, tableText(table), "", ...table.notes, ""].join("\n");
}

export function failureLines({ labels, rows }: StudyResult): string[] {
  return rows
    .filter((row) => row.error !== null)
    .map(
      (row) => `Failed (${[...labels, "seed"].map((key) => `${key} ${row[key]}`).join(", ")}): ${row.error}`,
    );
}
