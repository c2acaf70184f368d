import type { Table } from "@skive/io";

export function numericColumns(...headings: string[]): Table["columns"] {
  return headings.map((heading) => ({ heading, numeric: true }));
}
