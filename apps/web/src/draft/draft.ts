import type { Problem } from "@skive/core";
import { type ProblemTables, problemToTables } from "@skive/io";
import type { OptionTexts } from "./options.js";

/** Everything that the planner has typed, as text, so that a mistake is kept until it is mended. */
export interface TablesDraft extends ProblemTables {
  /** The text on the first screen. Null once the planner has moved on to the tables. */
  pasted: string | null;
  /** Its list of parts, when the stock is to be cut. */
  pastedOrders?: string;
  /** Empty lets the reader work it out. */
  decimalMark: "" | "." | ",";
  options: OptionTexts;
}

export const EMPTY_DRAFT: TablesDraft = {
  items: [],
  products: [],
  history: [],
  settings: {},
  pasted: "",
  decimalMark: "",
  options: {},
};

export function draftOf(problem: Problem): TablesDraft {
  return { ...EMPTY_DRAFT, ...problemToTables(problem), pasted: null };
}

export function hasContent({ items, products, history, pasted }: TablesDraft): boolean {
  return items.length + products.length + history.length > 0 || Boolean(pasted);
}
