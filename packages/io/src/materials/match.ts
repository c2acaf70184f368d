import { LIMITS } from "@skive/core";
import { nameKey } from "../cells/cell.js";
import { type Unit, unitNamed } from "../cells/units.js";
import { splitHeading } from "../tables/headings.js";
import { aspectOf } from "../tables/topics.js";
import { looseKey, materialKey, sizeIn } from "./spelling.js";

/** The columns of one list that say what each row is. */
export interface MaterialCells {
  headings: string[];
  rows: string[][];
}

/** The stock's own materials, by name. Undefined is that of a row with only blanks. */
export interface Match {
  stock: (string | undefined)[];
  /** For each order, the materials in stock that fit it, and what it calls its own. */
  orders: { fitting: (string | undefined)[]; name: string | undefined }[];
  /** For each of the orders' columns, the stock's that it is compared with, or −1. */
  pairs: number[];
}

interface Material {
  name: string | undefined;
  keys: string[];
  /** The ways in which one cell could say all of it. */
  wholes: string[];
}

/** Names the stock's materials, each as it was first spelt, and finds those that each order could mean. */
export function matchMaterials(stock: MaterialCells, orders: MaterialCells): Match {
  const pairs = pairColumns(stock, orders);
  const units = stock.headings.map((_, n) => unitOf(stock, n) ?? unitOf(orders, pairs.indexOf(n)));
  const names = new Set<string>();
  const inStock = new Catalogue(stock, units, names);
  const stockNames = stock.rows.map((cells) => inStock.materialOf(cells).name);
  const ordered = new Catalogue(
    orders,
    pairs.map((pair, n) => unitOf(orders, n) ?? units[pair]),
    names,
  );

  const materials = inStock.all;
  const fits = (order: Material, { keys }: Material, isBlankAny: boolean): boolean =>
    pairs.every(
      (pair, n) => pair < 0 || order.keys[n] === keys[pair] || (isBlankAny && order.keys[n] === ""),
    );
  const matches = orders.rows.map((cells) => {
    const order = ordered.materialOf(cells);
    const tests = [
      (material: Material) => pairs.length !== units.length && material.wholes.includes(order.wholes[0]),
      (material: Material) => fits(order, material, false),
      (material: Material) => fits(order, material, true),
    ];
    const fitting = tests.map((test) => materials.filter(test)).find(({ length }) => length > 0) ?? [];
    return { fitting: fitting.map(({ name }) => name), name: order.name };
  });
  return { stock: stockNames, orders: matches, pairs };
}

/** The different materials in one list. */
class Catalogue {
  readonly #byCells = new Map<string, Material>();
  readonly #byKeys = new Map<string, Material>();
  readonly #headings: string[];
  readonly #units: (Unit | undefined)[];
  readonly #taken: Set<string>;

  /** `namesInUse` keeps two different materials from getting one name. */
  constructor({ headings }: MaterialCells, units: (Unit | undefined)[], namesInUse: Set<string>) {
    this.#headings = headings;
    this.#units = units;
    this.#taken = namesInUse;
  }

  get all(): Material[] {
    return [...this.#byKeys.values()];
  }

  materialOf(cells: string[]): Material {
    const written = JSON.stringify(cells);
    const known = this.#byCells.get(written);
    if (known) return known;
    const keys = cells.map((cell, n) => materialKey(cell, this.#units[n]));
    const material = this.#byKeys.get(keys.join("\n")) ?? this.#create(cells, keys);
    this.#byKeys.set(keys.join("\n"), material);
    this.#byCells.set(written, material);
    return material;
  }

  #create(cells: string[], keys: string[]): Material {
    const words = cells.flatMap((cell, n) => (keys[n] === "" ? [] : withHeading(cell, this.#headings[n])));
    const base = words.join(" ").slice(0, LIMITS.textLength - 10);
    let name = base;
    for (let use = 2; base !== "" && this.#taken.has(name); use++) name = `${base} (${use})`;
    this.#taken.add(name);
    return { name: name || undefined, keys, wholes: [looseKey(cells), looseKey([name])] };
  }
}

/** A bare 20 says little, so it becomes "Dia 20". */
function withHeading(cell: string, heading: string): string {
  if (!/^[\d., /]+$/.test(cell) || /^(substance|grade)$/.test(aspectOf(heading) ?? "")) return cell;
  const { name, note } = splitHeading(heading);
  return [name, cell, unitNamed(note)?.symbol].filter(Boolean).join(" ");
}

/** The unit of a column's bare numbers: its heading's, or the only one in its cells. */
function unitOf({ headings, rows }: MaterialCells, column: number): Unit | undefined {
  if (column < 0) return undefined;
  const written = new Set(
    Array.from(new Set(rows.map((cells) => cells[column])), (cell) => sizeIn(cell)?.unit),
  );
  written.delete(undefined);
  return unitNamed(splitHeading(headings[column]).note) ?? (written.size === 1 ? [...written][0] : undefined);
}

/** By heading, then by what the headings mean, then by the cells that they share. */
function pairColumns(stock: MaterialCells, orders: MaterialCells): number[] {
  const keysIn = ({ headings, rows }: MaterialCells): Set<string>[] =>
    headings.map(
      (_, n) => new Set(Array.from(new Set(rows.map((cells) => cells[n])), (cell) => materialKey(cell))),
    );
  const [stocked, ordered] = [keysIn(stock), keysIn(orders)];
  const nameOf = (heading: string): string => nameKey(splitHeading(heading).name);
  const [ours, theirs] = [stock, orders].map(({ headings }) => headings.map(aspectOf));
  const isKind = (aspect?: string): boolean =>
    [undefined, "substance", "grade", "profile", "size"].includes(aspect);
  const isShape = (aspect?: string): boolean => aspect === "profile" || aspect === "size";
  const hasFigures = (keys: Set<string>): boolean => [...keys].some((key) => /\d/.test(key));
  const likenesses = [
    (s: number, o: number) => nameOf(stock.headings[s]) === nameOf(orders.headings[o]),
    (s: number, o: number) => ours[s] !== undefined && ours[s] === theirs[o],
    // A wall of 3 is not a diameter of 3, but a "Size" may be either.
    (s: number, o: number) =>
      (isKind(ours[s]) || isKind(theirs[o])) &&
      [...ordered[o]].some((key) => key !== "" && stocked[s].has(key)),
    // With no cell in common, the order is of something that is not in stock.
    (s: number, o: number) =>
      isKind(ours[s]) &&
      isKind(theirs[o]) &&
      (isShape(ours[s]) === isShape(theirs[o]) || hasFigures(stocked[s]) === hasFigures(ordered[o])),
  ];
  const pairs = orders.headings.map(() => -1);
  for (const isLike of likenesses)
    for (const o of pairs.keys())
      if (pairs[o] < 0) pairs[o] = stock.headings.findIndex((_, s) => !pairs.includes(s) && isLike(s, o));
  return pairs;
}
