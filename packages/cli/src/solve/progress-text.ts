import type { Problem } from "@skive/core";
import { formatMoney, formatNumber, formatPercent, measureOf } from "@skive/io";
import type { Progress } from "@skive/saa";

/** The status line, with what matters most first, as a narrow terminal cuts off the end. */
export function progressText(problem: Problem, { stage, result }: Progress, timeLimit: number): string {
  const parts = [`${Math.floor(process.uptime())} of ${timeLimit} s`, bestSoFar(problem, result)];
  const { gap } = result.risk ?? result;
  if (gap !== null && gap < 1) parts.push(`within ${formatPercent(gap, 2)}`);
  return [...parts, stage].join(" · ");
}

function bestSoFar(problem: Problem, { objective, products }: Progress["result"]): string {
  if (objective === null) return "no plan yet";
  if (measureOf(problem) === "money") return `best ${formatMoney(objective, problem.currency)}`;
  return `${formatNumber(products.reduce((units, { made }) => units + made, 0))} units`;
}
