import type { Item, Problem, Product } from "@skive/core";
import { materialName, materialsOf } from "../wording/materials.js";
import type { ColumnOf } from "./table.js";
import { labelledCells } from "./table-layout.js";

type Carrier = Pick<Item | Product, "material" | "details">;

/** Groups a table whose rows are in `byMaterial` order. False for a problem with no materials. */
export function materialColumn<Row>(problem: Problem, owner: (row: Row) => Carrier): ColumnOf<Row> | false {
  return (
    materialsOf(problem).length > 0 && {
      heading: "Material",
      namesGroups: true,
      cell: (row) => materialName(owner(row)),
    }
  );
}

/** A row's carried cells that hold something, by heading. Those that make up its material are said elsewhere. */
function carriedCells(
  { details = {}, material }: Carrier,
  { display }: Problem,
): [heading: string, text: string][] {
  const said = material === undefined ? [] : (display?.materialColumns ?? []);
  return Object.entries(details).filter(([heading, text]) => text !== "" && !said.includes(heading));
}

/** One column for each heading that some of these rows fill, as written. */
export function carriedColumns(
  rows: readonly Carrier[],
  problem: Problem,
): { heading: string; isCarried: true; cell: (row: Carrier) => string }[] {
  const filled = new Set(rows.flatMap((row) => carriedCells(row, problem).map(([heading]) => heading)));
  const headings = new Set(rows.flatMap(({ details = {} }) => Object.keys(details)));
  return [...headings]
    .filter((heading) => filled.has(heading))
    .map((heading) => ({
      heading,
      isCarried: true,
      cell: ({ details = {} }: Carrier) => (Object.hasOwn(details, heading) ? details[heading] : ""),
    }));
}

/** In one line, with their headings. */
export function describeCarried(row: Carrier, problem: Problem): string {
  return labelledCells(carriedCells(row, problem));
}
