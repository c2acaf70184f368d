import type { Cell } from "../cells/cell.js";
import { guardLabel, readLabel } from "../cells/label.js";
import { statedRole, stateRole } from "../tables/roles.js";
import type { LeftOutRow } from "../tables/table.js";

/** The reader knows this column, so a row that says no in it stays out with no flag. */
const ENABLED = "Enabled";

/** Adds the rows that were left out to a stock table, whose first columns are the id, width, quantity and any cost. */
export function withLeftOut(
  [header, ...body]: Cell[][],
  fieldCount: number,
  leftOut: readonly LeftOutRow[],
): Cell[][] {
  const known = header.slice(fieldCount).map((cell) => statedRole(cell)?.heading ?? readLabel(cell));
  const more = [...new Set(leftOut.flatMap(({ cells }) => Object.keys(cells)))].filter(
    (name) => !known.includes(name),
  );
  const headings = [...known, ...more];
  const rows = [
    [...header, ...more.map((heading) => stateRole(heading, "carried"))],
    ...body.map((cells) => [...cells, ...more.map(() => "")]),
    ...leftOut.map(({ id, width, available, cost, cells }) => [
      ...[id, width, available, cost]
        .slice(0, fieldCount)
        .map((text, n) => (n > 0 && /^\d+$/.test(text) ? Number(text) : guardLabel(text))),
      ...headings.map((heading) =>
        Object.hasOwn(cells, heading) ? guardLabel(readLabel(cells[heading])) : "",
      ),
    ]),
  ];
  if (leftOut.every(({ isUsable }) => isUsable)) return rows;
  const answers = [
    ENABLED,
    ...body.map(() => "yes"),
    ...leftOut.map(({ isUsable }) => (isUsable ? "yes" : "no")),
  ];
  // Last week's column gives way to this one.
  const isKept = (_: Cell, n: number): boolean => headings[n - fieldCount] !== ENABLED;
  return rows.map((cells, n) => [...cells.filter(isKept), answers[n]]);
}
