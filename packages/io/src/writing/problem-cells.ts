import type { Item, Problem, Product } from "@skive/core";
import { type Cell, CellFault } from "../cells/cell.js";
import { guardLabel } from "../cells/label.js";
import { readLength } from "../cells/length.js";
import { refuseAmbiguity, unmistakable } from "../cells/numeral.js";
import { spellUncertain } from "../cells/uncertain.js";
import { convert, unitNamed } from "../cells/units.js";
import { keepWhole } from "../orders/cut-list.js";
import { hasCosts, lacksShortageCosts, priceByMaterial } from "../orders/fill-orders.js";
import { HOMES } from "../reading/apply-settings.js";
import type { ProblemTables } from "../reading/from-tables.js";
import { type Field, fieldsOf, type ListName } from "../tables/fields.js";
import type { SettingKey } from "../tables/settings.js";
import { extraCells, extraColumns } from "./extra-columns.js";

/** A problem as cells that read back to the same problem. */
export interface ProblemCells {
  items: Partial<Record<Field, Cell>>[];
  products: Partial<Record<Field, Cell>>[];
  history: Cell[][];
  settings: Partial<Record<SettingKey, Cell>>;
  /** Writes a number as text that cannot be misread beside these cells. */
  spell: (value: number) => string;
}

export function problemCells(given: Problem): ProblemCells {
  const problem = withoutDerivedCosts(withFreeShortages(given));
  const hasCommas = [...problem.items, ...problem.products].some(({ widthText }) => widthText?.includes(","));
  const spell = hasCommas ? unmistakable : String;
  const toCell = (value: unknown): Cell => {
    if (typeof value === "boolean") return value ? "yes" : "no";
    if (Array.isArray(value)) return value.map((zone) => zone.map(spell).join("-")).join("; ");
    return typeof value === "object" ? spellUncertain(value as never, spell) : (value as Cell);
  };
  const record = (entries: [string, unknown][]): Record<string, Cell> =>
    Object.fromEntries(
      entries.flatMap(([key, value]) => (value === undefined ? [] : [[key, toCell(value)]])),
    );
  const rows = (list: ListName): Record<string, Cell>[] =>
    problem[list].map((row) => ({
      ...(list === "items" && { available: "unlimited" }),
      ...record(fieldsOf(list).map((field) => [field, Reflect.get(row, field)])),
      id: guardLabel(row.id),
      width: widthCell(row, problem.unit),
    }));
  const settings = Object.entries(HOMES).map(([key, [home, field = key]]): [string, unknown] => [
    key,
    home === "products" ? undefined : Object(home === "problem" ? problem : problem[home])[field],
  ]);
  return {
    items: rows("items"),
    products: rows("products"),
    history: history(problem),
    settings: record([...settings, ["cut", problem.cutting && true]]),
    spell,
  };
}

/** The inverse of `problemFromTables`. */
export function problemToTables(problem: Problem): ProblemTables {
  const { items, products, history, settings, spell } = problemCells(problem);
  const text = (cell: Cell): string => (typeof cell === "number" ? spell(cell) : cell);
  const texts = (record: Partial<Record<string, Cell>>): Record<string, string> =>
    Object.fromEntries(Object.entries(record).map(([key, cell = ""]) => [key, text(cell)]));
  const extras = extraColumns(problem);
  return {
    items: items.map((row, n) => ({ ...texts(row), ...extraCells(extras.items, n) })),
    products: products.map((row, k) => ({ ...texts(row), ...extraCells(extras.products, k) })),
    history: history.map((row) => row.map(text)),
    settings: texts(settings),
  };
}

/** Tables with no costs at all are priced by material, so a problem that really has none must say so. */
function withFreeShortages(problem: Problem): Problem {
  if (hasCosts(problem) || !lacksShortageCosts(problem)) return problem;
  return { ...problem, products: problem.products.map((product) => ({ ...product, shortageCost: 0 })) };
}

/** Costs that the reader made up are left out, so that it makes them up afresh from the edited orders. */
function withoutDerivedCosts(problem: Problem): Problem {
  const { display, costs, ...rest } = problem;
  if (display?.measure !== "material" || (costs && !problem.cutting)) return problem;
  const isDerivedFrom = (plain: Problem): boolean => {
    const derived = structuredClone(plain);
    if (derived.cutting) keepWhole(derived);
    priceByMaterial(derived);
    return (
      JSON.stringify(derived.costs) === JSON.stringify(costs) &&
      derived.items.every(({ cost }, n) => cost === problem.items[n].cost) &&
      derived.products.every(({ shortageCost, surplusCost, maxPieces }, k) => {
        const given = problem.products[k];
        return !surplusCost && shortageCost === given.shortageCost && maxPieces === given.maxPieces;
      })
    );
  };
  const items = problem.items.map(({ cost: _, ...item }) => item);
  const products = problem.products.map(({ shortageCost: _, ...product }) => product);
  // With cutting, the reader may also have forbidden joints.
  const unlimited = products.map(({ maxPieces: _, ...product }) => product);
  return (
    [unlimited, products].map((each) => ({ ...rest, items, products: each })).find(isDerivedFrom) ?? problem
  );
}

/** The width as it was written, if that text alone gives the same width. */
function widthCell({ width, widthText }: Item | Product, unitName: string | undefined): Cell {
  if (widthText === undefined) return width;
  const unit = unitNamed(unitName);

  try {
    const length = readLength(widthText, refuseAmbiguity);
    const read = length.unit
      ? unit?.base === length.unit.base && convert(length.amount, length.unit, unit)
      : length.amount;
    return read === width ? widthText : width;
  } catch (fault) {
    if (fault instanceof CellFault) return width;
    throw fault;
  }
}

function history({ scenarios, products }: Problem): Cell[][] {
  if (!scenarios) return [];
  const extras = (["yield", "weight"] as const).filter((field) => scenarios.some((row) => field in row));
  return [
    [
      ...products.map(({ id }) => guardLabel(id)),
      ...extras.map((field) => (field === "yield" ? "Yield" : "Weight")),
    ],
    ...scenarios.map((row) => [
      ...products.map(({ id }) => row.demand[id]),
      ...extras.map((field) => row[field] ?? ""),
    ]),
  ];
}
