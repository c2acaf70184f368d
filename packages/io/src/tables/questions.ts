import type { InputIssue } from "@skive/core";
import { quoted } from "../wording/safe-text.js";
import { optionName, type TableOptions } from "./options.js";
import type { Role } from "./roles.js";

/** One way to settle a question about a column. */
export interface Answer {
  /** What it says of the column: "It is the quantity". */
  label: string;
  /** The column's heading, or its position from 1. */
  column: string;
  role: Role;
  /** With it, only the rows that hold this in the column are used. */
  value?: string;
  /** The one table that it speaks of. */
  table: "items" | "products";
}

export interface Question extends InputIssue {
  answers: Answer[];
}

/** The ways to settle an issue, if it is a question about a column. */
export function answersTo(issue: InputIssue): Answer[] {
  return (issue as Partial<Question>).answers ?? [];
}

/** The options that give an answer, after any earlier ones. */
export function withAnswer<Options extends TableOptions>(
  options: Options,
  answer: Omit<Answer, "label">,
): Options {
  const { table, column, role, value } = answer;
  return value === undefined
    ? { ...options, columns: [...(options.columns ?? []), `${table}.${role}=${column}`] }
    : { ...options, onlyRows: [...(options.onlyRows ?? []), `${table}.${column}=${value}`] };
}

/** `It is the quantity: --column "available=Copies".` */
export function describeAnswer({ label, table, column, role, value }: Answer, options: TableOptions): string {
  // The other table may well have a column in the same position, or a width under the same heading.
  const prefix = /^\d+$/.test(column) || role === "width" ? `${table === "items" ? "stock" : "orders"}.` : "";
  const flag =
    value === undefined
      ? `${optionName(options, "column")} ${quoted(`${prefix}${role}=${column}`)}`
      : `${optionName(options, "onlyRows")} ${quoted(`${prefix}${column}=${value}`)}`;
  return `${label}: ${flag}.`;
}
