import type { Item, Problem } from "@skive/core";
import { formatFixed, formatMoney, formatNumber, formatPercent } from "../wording/numbers.js";
import { bareWidth, withUnit, writtenWidth } from "../wording/widths.js";
import type { ColumnOf, Figure } from "./table.js";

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
  return { value, text: formatPercent(value).replace(/^(\d+)%/, "$1.0%"), format: "0.0%" };
}

/** Stays text where a plain number would not be the author's notation. */
export function width(value: number, problem: Problem): Figure {
  const text = bareWidth(value, problem);
  return /[/'"]/.test(text) ? text : { value, text };
}

/** Widths as they were written. The unit goes in the heading, unless some of them have their own. */
export function widthColumn<Row extends Pick<Item, "id" | "width" | "widthText">>(
  rows: readonly Row[],
  problem: Problem,
): ColumnOf<Row> {
  const haveUnits = rows.some(({ widthText = "" }) => /[\p{L}'"’”′″]/u.test(widthText));
  return {
    heading: headingIn("Width", haveUnits ? undefined : problem.unit),
    numeric: true,
    cell(row: Row): Figure {
      const text = haveUnits ? withUnit(writtenWidth(row), problem) : writtenWidth(row);
      return /^[\d.,]+$/.test(text) ? { value: row.width, text } : text;
    },
  };
}

/** "Width (mm)" */
export function headingIn(heading: string, unit: string | undefined): string {
  return unit ? `${heading} (${unit})` : heading;
}
