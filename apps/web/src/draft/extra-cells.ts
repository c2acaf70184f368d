import type { Answer } from "@skive/io";
import { statedRole, stateRole } from "@skive/io/internal";
import type { TablesDraft } from "./draft.js";

/** A column of materials or of carried cells. */
export interface ExtraColumn {
  key: string;
  heading: string;
  isMaterial: boolean;
}

export function extraColumns(rows: readonly object[]): ExtraColumn[] {
  return [...new Set(rows.flatMap(Object.keys))].flatMap((key) => {
    const stated = statedRole(key);
    return stated ? { key, heading: stated.heading, isMaterial: stated.role !== "carried" } : [];
  });
}

/** The table in which an answer has turned a material column into a carried one. */
export function carryColumn(draft: TablesDraft, { table, column }: Answer): Partial<TablesDraft> {
  const [from, to] = [stateRole(column, "material"), stateRole(column, "carried")];
  const renamed = (row: object): object =>
    Object.fromEntries(Object.entries(row).map(([key, text]) => [key === from ? to : key, text]));
  return { [table]: draft[table].map(renamed) };
}
