import { suggest } from "@skive/core";
import { type Cell, nameKey } from "../cells/cell.js";
import type { ListName } from "./fields.js";
import type { Findings } from "./findings.js";
import { meaningOf, splitHeading } from "./headings.js";
import { otherRoleNamed, type Role, rolesOf } from "./roles.js";

/** A column that the user named for a field. */
export interface ColumnChoice {
  field: string;
  /** A heading, or a position from 1. */
  column: string;
  /** Set when the choice names its table, so the column must be there. */
  table?: string;
}

/** A value that a row must have in a column. */
export interface RowChoice extends Omit<ColumnChoice, "field"> {
  value: string;
}

const TABLES: Record<string, string> = { stock: "items", orders: "products" };

const PREFIX = /^(?:(items|stock|products|orders|history)\.)?(.*)$/s;

function splitTable(text: string): [table: string | undefined, rest: string] {
  const [, prefix, rest] = PREFIX.exec(text) as RegExpExecArray;
  return [TABLES[prefix] ?? prefix, rest];
}

/** What `columns` and `ignoreColumns` say. */
export function columnChoices(findings: Findings): ColumnChoice[] {
  const { columns = [], ignoreColumns = [] } = findings.options;
  const named = columns.flatMap((text): ColumnChoice[] => {
    const [table, rest] = splitTable(text);
    const [, field, column] = /^([^=]+)=(.+)$/s.exec(rest) ?? [];
    const place = { path: ["column"], location: findings.option("column") };
    if (field === undefined) {
      findings.fault(place, "must be FIELD=HEADING", 'Write it like "width=Net size".', text);
    } else if (table === "history" || roleNamed(field, "items") || roleNamed(field, "products")) {
      return [{ field: field.trim(), column: column.trim(), table }];
    } else {
      const roles = [...new Set([...rolesOf("items"), ...rolesOf("products")])];
      findings.fault(place, "does not name a field", suggest(field, roles), text);
    }
    return [];
  });
  const ignored = ignoreColumns
    .map(splitTable)
    .map(([table, column]) => ({ field: "ignored", column: column.trim(), table }));
  return [...named, ...ignored];
}

/** What `onlyRows` says. */
export function rowChoices(findings: Findings): RowChoice[] {
  return (findings.options.onlyRows ?? []).flatMap((text) => {
    const [table, rest] = splitTable(text);
    const [, column, value] = /^([^=]+)=(.*)$/s.exec(rest) ?? [];
    if (column !== undefined) return [{ column: column.trim(), value: value.trim(), table }];
    const place = { path: ["onlyRows"], location: findings.option("onlyRows") };
    findings.fault(place, "must be HEADING=VALUE", 'Write it like "Status=Free".', text);
    return [];
  });
}

/** A field goes by any of its headings, so that "quantity" serves for `available` and for `demand`. */
export function roleNamed(name: string, list: ListName): Role | undefined {
  return otherRoleNamed(name, list) ?? meaningOf(name.trim(), list)?.field;
}

/** −1 when the header has no such heading. */
export function indexOfHeading(header: readonly Cell[], heading: string): number {
  const exact = header.findIndex((cell) => String(cell) === heading);
  const key = nameKey(heading);
  if (exact >= 0 || key === "") return exact;
  const whole = header.findIndex((cell) => nameKey(String(cell)) === key);
  return whole >= 0 ? whole : header.findIndex((cell) => nameKey(splitHeading(cell).name) === key);
}

export function indexOfChoice(header: readonly Cell[], { column }: ColumnChoice | RowChoice): number {
  const index = indexOfHeading(header, column);
  return index < 0 && /^[1-9]\d{0,2}$/.test(column) ? Number(column) - 1 : index;
}
