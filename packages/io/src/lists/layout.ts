import { type Cell, nameKey } from "../cells/cell.js";
import { isDitto } from "../cells/label.js";
import { FOOT, unitNamed } from "../cells/units.js";
import { filledCells, type Grid, isBlankRow } from "../files/grid.js";
import { materialMentioned } from "../materials/spelling.js";
import { type Header, startsLikeNumber } from "../tables/header.js";
import { meaningOf } from "../tables/headings.js";
import { topicsOf } from "../tables/topics.js";

/** The positions of a block of columns: its first, and the first beyond it. */
export type Block = [start: number, end: number];

/** Puts the cell above in place of each ditto mark. Under feet, `"` may as well be inches, so it stays. */
export function withoutDittos(grid: Grid, header: Header): Grid {
  let above: Cell[] = [];
  const rows = grid.rows.map((cells, index) => {
    if (index < header.end || isBlankRow(cells)) return cells;
    const repeats = (cell: Cell, n: number): boolean =>
      isDitto(cell) && n < above.length && !(cell === '"' && unitNamed(String(above[n])) === FOOT);
    const filled = cells.some(isDitto) ? cells.map((cell, n) => (repeats(cell, n) ? above[n] : cell)) : cells;
    if (filled.length >= above.length || filledCells(filled).length > 1) above = filled;
    return filled;
  });
  return { ...grid, rows };
}

/** Where a header says the same thing twice or more, as when a long list is folded to fit a page. Else none. */
export function blocksOf({ cells }: Header): Block[] {
  // Programs number the repeats: "Length.1", "Length_2", "Length (2)".
  const keys = cells.map((cell) => nameKey(String(cell).replace(/[ ._]?\(?\d{1,2}\)?$/, "")));
  const first = keys.findIndex(Boolean);
  const starts = keys.flatMap((key, n) => (key === keys[first] ? n : []));
  const blocks = starts.map((start, n): Block => [start, starts[n + 1] ?? keys.length]);
  const spelt = blocks.map((block) =>
    keys
      .slice(...block)
      .join(" ")
      .trim(),
  );
  const isRepeated = blocks.length > 1 && starts[1] - first > 1 && spelt.every((text) => text === spelt[0]);
  const namesWidth = (cell: Cell): boolean =>
    meaningOf(cell, "items")?.field === "width" || topicsOf(String(cell)).has("length");
  if (!isRepeated || !cells.slice(...blocks[0]).some(namesWidth)) return [];
  const size = starts[1] - first;
  return blocks.map(([start, end]) => [start, start === starts.at(-1) ? start + size : end]);
}

/** What stands above each block, if they have titles of their own. */
export function blockTitles(grid: Grid, header: Header, blocks: Block[]): string[] | undefined {
  const above = grid.rows.slice(0, header.start).findLast((cells) => !isBlankRow(cells)) ?? [];
  const titles = blocks.map((block) => [...new Set(filledCells(above.slice(...block)))].join(" "));
  return titles.slice(1).some((title) => title !== "" && title !== titles[0]) ? titles : undefined;
}

/** One block's cells, moved to the place of another. */
export function blockGrid(grid: Grid, block: Block, at: number): Grid {
  const margin = Array<Cell>(at).fill("");
  const rows = grid.rows.map((cells) => {
    const moved = [...margin, ...cells.slice(...block)];
    while (moved.at(-1) === "") moved.pop();
    return moved;
  });
  return { ...grid, rows };
}

/** For each row, the subheading that it stands under, if the subheadings name several materials. */
export function materialSubheadings(grid: Grid, header: Header): string[] | undefined {
  let current = "";
  const used = new Set<string>();
  const subheadings = grid.rows.map((cells, index) => {
    const filled = new Set(filledCells(cells));
    const [text] = filled;
    const isText = filled.size === 1 && !startsLikeNumber(text);
    if (isText && index !== header.start) current = String(text);
    else if (index >= header.end && cells.some(startsLikeNumber)) used.add(current);
    return current;
  });
  const mentioned = new Set([...used].map(materialMentioned).filter(Boolean));
  return mentioned.size > 1 ? subheadings : undefined;
}
