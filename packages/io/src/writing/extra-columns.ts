import type { Item, Problem, Product } from "@skive/core";
import type { Cell } from "../cells/cell.js";
import { guardLabel } from "../cells/label.js";
import { findList } from "../lists/list-table.js";
import { type MaterialCells, matchMaterials } from "../materials/match.js";
import type { ListName } from "../tables/fields.js";
import { Findings } from "../tables/findings.js";
import { MATERIAL, type StatedHeading, type StatedRole, stateRole } from "../tables/roles.js";

/** A column of materials or of carried cells, with one cell for each item or product. */
export interface ExtraColumn {
  heading: string;
  role: StatedRole;
  cells: string[];
}

/** The columns that give back each row's material and details. */
export function extraColumns(problem: Problem): Record<ListName, ExtraColumn[]> {
  const { items, products, display } = problem;
  const [stock, orders] = [items, products].map((rows) =>
    detailColumns(rows, display?.materialColumns ?? []),
  );
  const plain = { items: withMaterial(stock, items), products: withMaterial(orders, products) };
  const match = matchMaterials(materialCells(plain.items, items), materialCells(plain.products, products));
  const readsBack =
    ![stock, orders].some(isLoneMaterial) &&
    items.every(({ material }, n) => material === match.stock[n]) &&
    products.every(({ material }, k) => {
      const { fitting, name } = match.orders[k];
      return fitting.length < 2 && material === (fitting.length > 0 ? fitting[0] : name);
    });
  if (readsBack) return plain;
  return {
    items: [materialColumn(items, "exact"), ...stock],
    products: [materialColumn(products, "exact"), ...orders],
  };
}

/** One row's cells, under keys that state their roles. */
export function extraCells(columns: ExtraColumn[], row: number): Record<StatedHeading, string> {
  return Object.fromEntries(
    columns.map(({ heading, role, cells }) => [stateRole(heading, role), guardLabel(cells[row])]),
  );
}

/** Adds the columns to a table. A heading states its role only where the reader would not find it alone. */
export function withExtras(list: ListName, [header, ...body]: Cell[][], columns: ExtraColumn[]): Cell[][] {
  const rows = body.map((cells, n) => [...cells, ...columns.map((column) => guardLabel(column.cells[n]))]);
  const stated = columns.map(({ heading, role }) => stateRole(heading, role));
  const headings = columns.map(({ heading }, n) =>
    guardLabel(heading) === heading && !heading.endsWith("]") ? heading : stated[n],
  );
  // Stating one role can change what is made of another column.
  for (let isSettled = columns.length === 0; !isSettled; ) {
    const findings = new Findings({});
    const { sheet } = findList({ source: "", rows: [[...header, ...headings], ...rows] }, list, findings);
    const isMisread = ({ heading, role }: ExtraColumn, n: number): boolean => {
      const read = sheet.columns[header.length + n];
      return (
        read?.heading !== heading ||
        read.role !== role ||
        sheet.doubted.has(read) ||
        sheet.priceUnits === read ||
        (list === "products" && read.isUnknown) ||
        sheet.costQuestions.length > 0
      );
    };
    const misread = [...columns.keys()].filter((n) => headings[n] !== stated[n] && isMisread(columns[n], n));
    for (const n of misread) headings[n] = stated[n];
    isSettled = misread.length === 0;
  }
  return [[...header, ...headings], ...rows];
}

function detailColumns(rows: readonly (Item | Product)[], materialHeadings: string[]): ExtraColumn[] {
  const headings = [...new Set(rows.flatMap(({ details = {} }) => Object.keys(details)))];
  // The parts of a material keep their order, even where the first rows lack one.
  const parts = materialHeadings.filter((heading) => headings.includes(heading));
  return headings.map((found) => {
    const isPart = materialHeadings.includes(found);
    const heading = isPart ? (parts.shift() as string) : found;
    const cells = rows.map(({ details = {} }) => (Object.hasOwn(details, heading) ? details[heading] : ""));
    return { heading, role: isPart ? "material" : "carried", cells };
  });
}

function materialColumn(rows: readonly (Item | Product)[], role: StatedRole): ExtraColumn {
  return { heading: MATERIAL, role, cells: rows.map(({ material = "" }) => material) };
}

function withMaterial(columns: ExtraColumn[], rows: readonly (Item | Product)[]): ExtraColumn[] {
  const isNeeded =
    rows.some(({ material }) => material !== undefined) &&
    !columns.some(({ heading, role }) => role === "material" || heading === MATERIAL);
  return isNeeded ? [materialColumn(rows, "material"), ...columns] : columns;
}

/** The reader keeps such a column out of the details. */
function isLoneMaterial(columns: ExtraColumn[]): boolean {
  const parts = columns.filter(({ role }) => role === "material");
  return parts.length === 1 && parts[0].heading === MATERIAL;
}

function materialCells(columns: ExtraColumn[], rows: readonly unknown[]): MaterialCells {
  const parts = columns.filter(({ role }) => role === "material");
  return {
    headings: parts.map(({ heading }) => heading),
    rows: rows.map((_, n) => parts.map(({ cells }) => cells[n])),
  };
}
