import type { IndexSelection, SparseMatrix } from "highs";
import type { Column, Row } from "../mip-solver.js";
import { checkBounds, checkIndices, type Entries, isAscending } from "../model/checks.js";

// Rows, columns and changes in the layout that HiGHS takes.

export function boundsOf(lines: readonly (Row | Column)[]): { lower: Float64Array; upper: Float64Array } {
  for (const { lower, upper } of lines) checkBounds(lower, upper);
  return {
    lower: new Float64Array(lines.map((line) => line.lower)),
    upper: new Float64Array(lines.map((line) => line.upper)),
  };
}

export function compress(lines: readonly Entries[]): Pick<SparseMatrix, "starts" | "indices" | "values"> {
  const starts = new Int32Array(lines.length + 1);
  for (let at = 0; at < lines.length; at++) starts[at + 1] = starts[at] + lines[at].indices.length;
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  lines.forEach((line, at) => {
    indices.set(line.indices, starts[at]);
    values.set(line.values, starts[at]);
  });
  return { starts, indices, values };
}

export function boundChange(
  count: number,
  indices: readonly number[],
  lower: readonly number[],
  upper: readonly number[],
): [IndexSelection, readonly number[], readonly number[]] {
  checkIndices(count, indices, lower, upper);
  for (let at = 0; at < indices.length; at++) checkBounds(lower[at], upper[at]);
  const ordered = inOrder(indices, lower, upper);
  return [setOf(ordered[0]), ordered[1], ordered[2]];
}

/** HiGHS wants indices ascending and distinct. Of two changes to one index, the later stands. */
export function inOrder(...lists: (readonly number[])[]): (readonly number[])[] {
  const [indices] = lists;
  if (isAscending(indices)) return lists;
  const lastPlaces = new Map(indices.map((index, at) => [index, at]));
  const places = [...lastPlaces.values()].sort((a, b) => indices[a] - indices[b]);
  return lists.map((list) => places.map((at) => list[at]));
}

export function setOf(indices: readonly number[]): IndexSelection {
  return { kind: "set", indices };
}
