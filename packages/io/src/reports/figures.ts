import type { Item, Problem } from "@skive/core";
import { formatFixed, formatMoney, formatNumber, formatPercent } from "../wording/numbers.js";
import { bareWidth, writtenWidth } from "../wording/widths.js";
import type { Figure } from "./table.js";

export function count(value: number): Figure {
  return { value, text: formatNumber(value), format: Number.isInteger(value) ? "#,##0" : "#,##0.00" };
}

export function average(value: number): Figure {
  return { value, text: formatFixed(value, 1), format: "#,##0.0" };
}

export function money(value: number): Figure {
  return { value, text: formatMoney(value), format: "#,##0.00" };
}

export function share(value: number): Figure {
  return { value, text: formatPercent(value).replace(/^(\d\d?)%/, "$1.0%"), format: "0.0%" };
}

/** Stays text where a plain number would not be the author's notation. */
export function width(value: number, problem: Problem): Figure {
  const text = bareWidth(value, problem);
  return /[/'"]/.test(text) ? text : { value, text };
}

export function ownWidth(row: Pick<Item, "id" | "width" | "widthText">): Figure {
  const text = writtenWidth(row);
  return /^[\d.,]+$/.test(text) ? { value: row.width, text } : text;
}

/** "Width (mm)" */
export function headingIn(heading: string, unit: string | undefined): string {
  return unit ? `${heading} (${unit})` : heading;
}
