import type { Cell } from "../cells/cell.js";
import { filledCells, type Grid, isBlankRow, type Range } from "../files/grid.js";
import { fileError } from "../files/input-file.js";
import { startsLikeNumber } from "./header.js";
import { isKnownHeading, isNote, meaningOf, splitHeading } from "./headings.js";
import { describeColumn, describeGrid } from "./table.js";

/** More rows than this are a side panel or a logo, and not a header. */
const TALLEST_HEADER = 3;

/** Rewrites a header of merged rows as its last row alone, and returns that row's index. */
export function flattenHeader({ rows }: Grid, merges: readonly Range[], at: number): number {
  const low = merges.filter(({ top, bottom }) => bottom - top < TALLEST_HEADER && bottom < rows.length);
  const { top, bottom } = headerBand(rows, low, at);
  if (top === bottom) return at;

  const band = rows.slice(top, bottom + 1);
  for (const merge of low) {
    if (merge.top < top || merge.bottom >= bottom) continue;
    rows[merge.top].fill(rows[merge.top][merge.left], merge.left, merge.right + 1);
  }
  const stacks = band[0].map((_, n) => filledCells(band.map((row) => row[n])).map(String));
  const lasts = stacks.map((stack) => stack.at(-1));
  const headings = stacks.map((stack, n) =>
    joinHeadings(stack, lasts.indexOf(lasts[n]) === lasts.lastIndexOf(lasts[n])),
  );
  for (const row of band) row.fill("");
  rows[bottom] = headings;
  return bottom;
}

function headerBand(rows: Cell[][], merges: Range[], at: number): { top: number; bottom: number } {
  const isWords = (row: Cell[] = []): boolean => !isBlankRow(row) && !row.some(startsLikeNumber);
  let [top, bottom] = [at, at];
  for (const merge of merges) {
    const heading = rows[merge.top]?.[merge.left] ?? "";
    if (heading === "") continue;
    const isWide = merge.right > merge.left;
    const under = (rows[merge.bottom + 1] ?? []).slice(merge.left, merge.right + 1);
    if (merge.top <= at && at <= merge.bottom) {
      const hasParts = isWide && filledCells(under).length > 1 && isWords(rows[merge.bottom + 1]);
      const end = merge.bottom + Number(hasParts);
      top = Math.min(top, merge.top);
      if (!rows.slice(at + 1, end + 1).some((row) => row.some(startsLikeNumber)))
        bottom = Math.max(bottom, end);
    } else if (isWide && merge.bottom === at - 1 && isNote(splitHeading(heading).note)) {
      // "Dimensions (mm)" above some of the headings gives them their unit. Above them all, it is a title.
      if (filledCells(under).length < filledCells(rows[at]).length) top = Math.min(top, merge.top);
    }
  }
  return { top, bottom };
}

/** "Qty" above "Reserved" is "Qty Reserved", and "Size (mm)" above "Length" is "Length (mm)". */
function joinHeadings(stack: string[], isUnique: boolean): string {
  if (stack.length < 2) return stack[0] ?? "";
  const last = stack[stack.length - 1];
  const bare = last.replace(/^[([]|[)\]]$/g, "");
  if (isNote(bare)) return `${joinHeadings(stack.slice(0, -1), isUnique)} (${bare})`;

  const group = splitHeading(stack[stack.length - 2]);
  const hasUnit = isNote(group.note);
  const groupName = hasUnit ? group.name : stack[stack.length - 2];
  const whole = `${groupName} ${last}`;
  const standsAlone =
    isUnique && !isKnownHeading(whole) && (isKnownHeading(last) || !isKnownHeading(groupName));
  const name = standsAlone ? last : whole;
  return hasUnit && splitHeading(last).note === "" ? `${name} (${group.note})` : name;
}

/**
 * Gives a cell that is merged down several rows to each of them. A row that only continues a tall one is left
 * alone, or its pieces would count twice.
 */
export function fillMerges(grid: Grid, merges: readonly Range[], headerAt: number): void {
  const { rows } = grid;
  const header = rows[headerAt] ?? [];
  const fields = header.map((cell) => (meaningOf(cell, "items") ?? meaningOf(cell, "products"))?.field);
  const mergesByRow = new Map<number, Range[]>();
  for (const merge of merges) {
    if (merge.top <= headerAt || (rows[merge.top]?.[merge.left] ?? "") === "") continue;
    for (let row = merge.top + 1; row <= merge.bottom && row < rows.length; row++) {
      if (!mergesByRow.has(row)) mergesByRow.set(row, []);
      mergesByRow.get(row)?.push(merge);
    }
  }

  for (const [row, above] of mergesByRow) {
    // Some programs keep the value in every cell of the merge.
    for (const { left, right } of above) rows[row].fill("", left, right + 1);
    const merged = (...wanted: string[]): Range | undefined =>
      above.find(({ left }) => wanted.includes(fields[left] ?? ""));
    const count = merged("available", "demand", "onHand");
    const hasCounts = fields.includes("available") || fields.includes("demand");
    const isContinued = merged("width") && merged("id") && (count || !hasCounts);
    if (isContinued || isBlankRow(rows[row])) continue;
    if (count) throw sharedCountError(grid, count, header);
    for (const { top, left } of above) rows[row][left] = rows[top][left];
  }
}

function sharedCountError(grid: Grid, { top, bottom, left }: Range, header: Cell[]): Error {
  return fileError(
    describeGrid(grid),
    "is one merged count, which could be for each row or for them all",
    "Unmerge the cells, and give each row its own count.",
    `rows ${top + 1} to ${bottom + 1}, column ${describeColumn({ index: left, heading: String(header[left]) })}`,
  );
}
