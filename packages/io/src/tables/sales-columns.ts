import type { Product } from "@skive/core";
import { type Cell, folded, nameKey } from "../cells/cell.js";
import { readDay } from "../cells/dates.js";
import { readLabel } from "../cells/label.js";
import { filledCells, type Grid } from "../files/grid.js";
import { columnChoices, indexOfChoice } from "./column-choices.js";
import type { Findings } from "./findings.js";
import { startsLikeNumber, topRows } from "./header.js";
import { isNote, meaningOf, splitHeading } from "./headings.js";
import type { Row } from "./table.js";

export type NamedProduct = Pick<Product, "id" | "width" | "widthText">;

/** The columns of a history with one row for each sale, by position. */
export interface SalesColumns {
  header: Row;
  product?: number;
  quantity?: number;
  date?: number;
  /** Labels such as "Week 12", which come before dates. */
  period?: number;
  year?: number;
}

const WORDS = {
  date: /\b(date|day|time(stamp)?|tag|jour|fecha|dia)\b|datum\b/,
  period:
    /\b(week|wk|month|quarter|period|kw|monat|quartal|periode|semaine|mois|trimestre|semana|mes|periodo)\b|woche\b/,
  year: /^(year|jahr|annee|ano)$/,
  product: /\b(product|item|article|part|sku|produkt|artikel\w*|produit|producto|articulo)\b/,
  quantity: /\b(sold|sales|shipped|verkauft|absatz|vendus?|vendues?|ventes|vendid[oa]s?|ventas)\b/,
  money: /\b(amount|value|price|revenue|eur|usd|gbp)\b|[€$£]/,
};

export function wordsOf(heading: Cell): string {
  const { name, note } = splitHeading(heading);
  return folded(`${name} ${note}`).replaceAll("_", " ").trim();
}

/** Undefined for a history with a column for each product. With no `products`, only the headings can tell. */
export function salesColumns(
  grid: Grid,
  products: readonly NamedProduct[] | undefined,
  findings: Findings,
): SalesColumns | undefined {
  const top = topRows(grid);
  const header = salesHeader(top);
  if (!header) return undefined;
  const productOf = productFinder(products ?? []);
  const choices = columnChoices(findings).filter(({ table }) => table === "history");
  const isWide = [...header.cells, ...choices.map(({ field }) => field)].some(
    (cell) => productOf(cell).length > 0,
  );
  if (isWide) return undefined;

  const free = new Set(header.cells.keys());
  for (const column of findings.options.ignoreColumns ?? [])
    free.delete(indexOfChoice(header.cells, { field: "", column }));
  const chosen = new Map(
    choices.map((choice) => [choice.field.toLowerCase(), indexOfChoice(header.cells, choice)]),
  );
  for (const n of chosen.values()) free.delete(n);
  /** The column chosen for the role, or else the first free one that passes a test, trying them in order. */
  const take = (role: string, ...tests: ((n: number) => boolean)[]): number | undefined => {
    if ((chosen.get(role) ?? -1) >= 0) return chosen.get(role);
    const [found] = tests.flatMap((test) => [...free].filter(test));
    free.delete(found);
    return found;
  };
  const says = (words: RegExp) => (n: number) => words.test(wordsOf(header.cells[n]));
  const means = (field: string) => (n: number) => meaningOf(header.cells[n], "products")?.field === field;
  const sample = (n: number): Cell[] =>
    top.filter(({ index }) => index > header.index).map(({ cells }) => cells[n] ?? "");
  const holdsDates = (n: number): boolean =>
    sample(n).some(
      (cell) => /\d\D+\d/.test(`${cell}`) && (readDay(cell, "day") ?? readDay(cell, "month")) !== undefined,
    );

  const period = take("period", says(WORDS.period));
  const year = take("year", says(WORDS.year));
  const date = take("date", (n) => says(WORDS.date)(n) && holdsDates(n), says(WORDS.date), holdsDates);
  const isSold = (n: number): boolean =>
    says(WORDS.quantity)(n) && !says(WORDS.money)(n) && sample(n).some(startsLikeNumber);
  const quantity = take("quantity", means("demand"), isSold);
  const namesProducts = (n: number): boolean =>
    grid.rows.some((cells) => productOf(cells[n] ?? "").length > 0);
  const holdsWords = (n: number): boolean => !sample(n).every(startsLikeNumber);
  const product = take(
    "product",
    (n) => (holdsWords(n) || means("id")(n)) && namesProducts(n),
    (n) => means("width")(n) && namesProducts(n),
    // A column of figures headed "Product A" is that product's demand, unless another holds the quantities.
    (n) => says(WORDS.product)(n) && (holdsWords(n) || quantity !== undefined),
    (n) => means("width")(n) && quantity !== undefined,
  );
  const isDated = (period ?? date ?? year) !== undefined;
  if (product !== undefined)
    return isDated || quantity !== undefined ? { header, product, quantity, date, period, year } : undefined;

  // The sales of a lone product need not name it. Then only a date that comes twice tells them from periods.
  const dates =
    date === undefined
      ? []
      : filledCells(grid.rows.slice(header.index + 1).map((cells) => cells[date] ?? ""));
  const isLone = products?.length === 1 && quantity !== undefined && date !== undefined && holdsDates(date);
  return isLone && new Set(dates).size < dates.length ? { header, quantity, date, period, year } : undefined;
}

/** The row of words above the first figures. A row of units below it is joined to it. */
function salesHeader(top: Row[]): Row | undefined {
  const isWords = ({ cells }: Row): boolean => !cells.some(startsLikeNumber);
  const bare = (cell: Cell = ""): string => String(cell).replace(/^[([]|[)\]]$|^-$/g, "");
  const areUnits = ({ cells }: Row): boolean => cells.map(bare).every((note) => note === "" || isNote(note));
  const candidates = top.flatMap((row, n) => {
    if (!isWords(row) || n + 1 === top.length || isWords(top[n + 1])) return [];
    if (n > 0 && areUnits(row)) {
      const cells = top[n - 1].cells.map((cell, k) =>
        bare(row.cells[k]) ? `${cell} (${bare(row.cells[k])})` : cell,
      );
      return { index: row.index, cells };
    }
    return filledCells(row.cells).length > 1 ? row : [];
  });
  // A report's own head, such as a firm's name above a date, is narrower than its table.
  return candidates.toSorted((a, b) => filledCells(b.cells).length - filledCells(a.cells).length)[0];
}

/** The positions of the products that a cell names: by id, or else by width. */
export function productFinder(products: readonly NamedProduct[]): (cell: Cell) => number[] {
  const [exact, loose, widths] = [0, 1, 2].map(() => new Map<string, number[]>());
  const add = (index: Map<string, number[]>, key: string, k: number): void =>
    void index.set(key, [...(index.get(key) ?? []), k]);
  const squeezed = (text: string): string => folded(text).replace(/\s/g, "");
  for (const [k, { id, width, widthText }] of products.entries()) {
    add(exact, id, k);
    if (/\p{L}/u.test(id)) add(loose, nameKey(id), k);
    for (const text of new Set([String(width), squeezed(widthText ?? String(width))])) add(widths, text, k);
  }
  const known = new Map<Cell, number[]>();
  return (cell) => {
    const label = readLabel(cell);
    // A row with no label is called by its width, which others may share.
    const byWidth = (): number[] | undefined => widths.get(squeezed(label));
    const found =
      known.get(cell) ??
      (/\p{L}/u.test(label) ? undefined : byWidth()) ??
      exact.get(label) ??
      loose.get(nameKey(label)) ??
      byWidth() ??
      [];
    known.set(cell, found);
    return found;
  };
}
