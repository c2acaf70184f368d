import type { Item, Problem, Product } from "@skive/core";
import { nameOf } from "./widths.js";

type OfMaterial = Pick<Item | Product, "material">;

/** Each material once, in the order of the stock. Empty for a problem that names none. */
export function materialsOf({ items, products }: Problem): (string | undefined)[] {
  const materials = new Set([...items, ...products].map(({ material }) => material));
  return materials.size === 1 && materials.has(undefined) ? [] : [...materials];
}

export function materialName({ material }: OfMaterial): string {
  return material === undefined ? "No stated material" : material.trim() === "" ? `"${material}"` : material;
}

/** Rows of one material together, and otherwise in the order that they came. */
export function byMaterial<Row>(
  problem: Problem,
  rows: readonly Row[],
  owner: (row: Row) => OfMaterial,
): Row[] {
  const ranks = new Map(materialsOf(problem).map((material, rank) => [material, rank]));
  const rankOf = (row: Row): number => ranks.get(owner(row).material) ?? 0;
  return rows.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** "Rail in Steel", for a sentence in which nothing else gives the material. */
export function nameInMaterial(row: Item | Product, problem: Problem): string {
  const name = nameOf(row, problem);
  const { material = "" } = row;
  const isSaid =
    name === material ||
    name.endsWith(` ${material}`) ||
    name.includes(`(${material})`) ||
    name.startsWith(`${material} `);
  return material === "" || isSaid ? name : `${name} in ${material}`;
}
