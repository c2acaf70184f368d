import { suggest } from "@skive/core";
import { type Cell, nameKey } from "../cells/cell.js";
import { type Field, fieldsOf, type ListName } from "./fields.js";
import type { Findings } from "./findings.js";
import { meaningOf, splitHeading } from "./headings.js";

/** A column that the user named for a field. */
export interface ColumnChoice {
  field: string;
  /** A heading, or a position from 1. */
  column: string;
  /** Set when the choice names its table, so the column must be there. */
  table?: string;
}

const TABLES: Record<string, string> = { stock: "items", orders: "products" };

export function columnChoices(findings: Findings): ColumnChoice[] {
  return (findings.options.columns ?? []).flatMap((text) => {
    const [, prefix, field, column] =
      /^(?:(items|stock|products|orders|history)\.)?([^=]+)=(.+)$/s.exec(text) ?? [];
    const table = TABLES[prefix] ?? prefix;
    const place = { path: ["column"], location: findings.option("column") };
    if (field === undefined) {
      findings.fault(place, "must be FIELD=HEADING", 'Write it like "width=Net size".', text);
    } else if (table === "history" || fieldNamed(field, "items") || fieldNamed(field, "products")) {
      return [{ field: field.trim(), column: column.trim(), table }];
    } else {
      const fields = [...new Set([...fieldsOf("items"), ...fieldsOf("products")])];
      findings.fault(place, "does not name a field", suggest(field, fields), text);
    }
    return [];
  });
}

/** By any of its headings, so that "quantity" serves for `available` and for `demand`. */
export function fieldNamed(name: string, list: ListName): Field | undefined {
  return meaningOf(name.trim(), list)?.field;
}

/** −1 when the header has no such heading. */
export function indexOfHeading(header: readonly Cell[], heading: string): number {
  const exact = header.findIndex((cell) => String(cell) === heading);
  const key = nameKey(heading);
  if (exact >= 0 || key === "") return exact;
  const whole = header.findIndex((cell) => nameKey(String(cell)) === key);
  return whole >= 0 ? whole : header.findIndex((cell) => nameKey(splitHeading(cell).name) === key);
}

export function indexOfChoice(header: readonly Cell[], { column }: ColumnChoice): number {
  const index = indexOfHeading(header, column);
  return index < 0 && /^[1-9]\d{0,2}$/.test(column) ? Number(column) - 1 : index;
}
