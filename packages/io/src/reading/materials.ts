import { type Item, LIMITS, type Problem, type Product } from "@skive/core";
import { nameKey } from "../cells/cell.js";
import { readLabel } from "../cells/label.js";
import { type Match, type MaterialCells, matchMaterials } from "../materials/match.js";
import { materialKey } from "../materials/spelling.js";
import type { Findings } from "../tables/findings.js";
import type { Answer } from "../tables/questions.js";
import { MATERIAL } from "../tables/roles.js";
import { describeTable, type Extra, type List, placeOfTable, type Row } from "../tables/table.js";
import { formatNumber, listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import type { ProblemDraft } from "./draft.js";

const MOST_MATERIALS_OFFERED = 3;

/** Gives each item and product its material and its carried cells. With no `orders`, the one product is a target. */
export function addMaterials(draft: ProblemDraft, stock: List, orders: List | undefined): void {
  const { problem, findings } = draft;
  if (orders) compareUnknownColumns(stock, orders, findings);
  const match = matchMaterials(
    materialCells(stock),
    orders ? materialCells(orders) : { headings: [], rows: [] },
  );
  const stocked = exactMaterials(stock) ?? match.stock;
  describeRows(problem.items, stock, stocked);
  if (orders) {
    const ordered =
      exactMaterials(orders) ?? (exactMaterials(stock) && matchExactStock(stocked, orders)) ?? match;
    const materials = Array.isArray(ordered) ? ordered : settleOrders(ordered, stock, orders, findings);
    describeRows(problem.products, orders, materials);
    reportUnstocked(problem, orders, findings);
  }

  const headings = [stock, orders].flatMap((list) =>
    (list ? kept(list) : []).filter(({ role }) => role === "material"),
  );
  if (headings.length > 0)
    problem.display = {
      ...problem.display,
      materialColumns: [...new Set(headings.map(({ heading }) => heading))],
    };
}

/** Each material makes its own units of a target width. */
export function targetEachMaterial(draft: ProblemDraft): void {
  const { problem, findings } = draft;
  const [target] = problem.products;
  const materials = [...new Set(problem.items.map(({ material }) => material))];
  if (!target || materials.every((material) => material === undefined)) return;
  const most = (problem.cutting ? LIMITS.cutting : LIMITS).products;
  if (materials.length > most) {
    findings.fault(
      { path: ["items"], location: "The stock" },
      `has ${formatNumber(materials.length)} materials, over the limit of ${formatNumber(most)} products`,
      `Split the list, or set ${findings.option("column")} to carried=HEADING for a column that does not part the stock.`,
    );
    return;
  }
  problem.products = materials.map((material) => Object.assign(draft.copy(target), material && { material }));
  if (materials.length > 1 && target.demand !== undefined)
    findings.notice(`${findings.option("demand")} holds for each of the ${materials.length} materials.`);
}

function textIn({ cells }: Row, { index }: Extra): string {
  return readLabel(cells[index] ?? "").slice(0, LIMITS.textLength);
}

function materialColumns({ extras }: List): Extra[] {
  return extras.filter(({ role }) => role === "material");
}

function materialCells(list: List): MaterialCells {
  const columns = materialColumns(list);
  return {
    headings: columns.map(({ heading }) => heading),
    rows: list.rows.map((row) => columns.map((column) => textIn(row, column))),
  };
}

function exactMaterials({ extras, rows }: List): (string | undefined)[] | undefined {
  const column = extras.find(({ role }) => role === "exact");
  return column && rows.map((row) => textIn(row, column) || undefined);
}

/** Orders from elsewhere, against a stock that Skive wrote. */
function matchExactStock(stocked: (string | undefined)[], orders: List): Match {
  const names = [...new Set(stocked)];
  const cells = materialCells(orders);
  const match = matchMaterials({ headings: [MATERIAL], rows: names.map((name) => [name ?? ""]) }, cells);
  for (const [n, order] of match.orders.entries()) {
    const written = cells.rows[n].join(" ");
    const alike = names.filter((_, k) => order.fitting.includes(match.stock[k]));
    order.fitting = names.includes(written) ? [written] : alike;
  }
  return match;
}

/** The columns that go into `details`. A lone "Material" says no more than the material does. */
function kept(list: List): Extra[] {
  const [first, ...more] = materialColumns(list);
  const isPlain = first?.heading === MATERIAL && more.length === 0 && !exactMaterials(list);
  return list.extras.filter((extra) => extra.role !== "exact" && !(isPlain && extra === first));
}

function describeRows(owners: (Item | Product)[], list: List, materials: (string | undefined)[]): void {
  const columns = kept(list);
  for (const [n, row] of list.rows.entries()) {
    const details = columns.map((column) => [column.heading, textIn(row, column)]).filter(([, text]) => text);
    if (materials[n] !== undefined) owners[n].material = materials[n];
    if (details.length > 0) owners[n].details = Object.fromEntries(details);
  }
}

function answer(
  list: List,
  { reference }: Extra,
  role: Answer["role"],
  label: string,
  value?: string,
): Answer {
  return { label, table: list.name, column: reference, role, value };
}

function valuesIn(list: List, column: Extra): string[] {
  const byKey = new Map(
    Array.from(new Set(list.rows.map((row) => textIn(row, column))), (text) => [materialKey(text), text]),
  );
  return [...byKey.values()];
}

/** A heading that both tables have, over the same few values, is likely to tie orders to stock. */
function compareUnknownColumns(stock: List, orders: List, findings: Findings): void {
  for (const ordered of orders.extras.filter(({ isUnknown }) => isUnknown)) {
    const stocked = stock.extras.find(({ heading }) => nameKey(heading) === nameKey(ordered.heading));
    if (stocked?.role === "material") ordered.role = "material";
    if (!stocked?.isUnknown) continue;
    const keys = valuesIn(stock, stocked).map((value) => materialKey(value));
    if (
      keys.length < 2 ||
      !valuesIn(orders, ordered).some((value) => value && keys.includes(materialKey(value)))
    )
      continue;
    findings.ask(
      placeOfTable(stock),
      `shares the column ${quoted(stocked.heading)} with the orders, so it could be a material`,
      [
        answer(stock, stocked, "material", "Orders take only stock that matches"),
        answer(stock, stocked, "carried", "It changes nothing"),
      ],
    );
  }
}

/** The material of each order. Asks about a column that only one of the tables has, if it matters. */
function settleOrders(
  { orders: matches, pairs }: Match,
  stock: List,
  orders: List,
  findings: Findings,
): (string | undefined)[] {
  const varies = (list: List, column: Extra): boolean => valuesIn(list, column).length > 1;
  const unsure = matches.flatMap(({ fitting }, n) => (fitting.length > 1 ? n : []));
  if (unsure.length > 0) {
    const cells = materialCells(orders).rows[unsure[0]];
    const unsaid = materialColumns(stock).filter(
      (column, n) => !cells[pairs.indexOf(n)] && varies(stock, column),
    );
    const names = listed(unsaid.map(({ heading }) => quoted(heading))) || "material";
    const fitting = listed(
      matches[unsure[0]].fitting.map((name) => (name === undefined ? "none" : quoted(name))),
      4,
    );
    const rows = unsure.map((n) => String(orders.rows[n].index + 1));
    const offered =
      unsaid.length === 1 && stock.grid ? valuesIn(stock, unsaid[0]).slice(0, MOST_MATERIALS_OFFERED) : [];
    findings.ask(
      placeOfTable(orders),
      `does not give the ${names} of ${rows.length === 1 ? "row" : "rows"} ${listed(rows)}, and the stock has ${fitting}`,
      [
        ...offered.map((value) => answer(stock, unsaid[0], "material", `Use only ${quoted(value)}`, value)),
        ...unsaid.map((column) =>
          answer(stock, column, "carried", `Join pieces of any ${quoted(column.heading)}`),
        ),
      ],
      "Give each order its material.",
    );
  }

  // Two orders that ask for different things cannot both be right to take the same stock.
  const asked = new Map<string | undefined, Set<string>>();
  const unpaired = materialColumns(orders).filter((column, n) => pairs[n] < 0 && varies(orders, column));
  for (const [n, { fitting }] of matches.entries()) {
    const keys = unpaired.map((column) => materialKey(textIn(orders.rows[n], column)));
    if (fitting.length === 1 && keys.some(Boolean))
      asked.set(fitting[0], (asked.get(fitting[0]) ?? new Set<string>()).add(keys.join("\n")));
  }
  if ([...asked.values()].some(({ size }) => size > 1)) {
    findings.ask(
      placeOfTable(orders),
      `asks for more than one ${listed(unpaired.map(({ heading }) => quoted(heading)))}, and the stock does not say which it has`,
      unpaired.map((column) =>
        answer(orders, column, "carried", `Any stock will do for any ${quoted(column.heading)}`),
      ),
      "Add that column to the stock.",
    );
  }
  return matches.map(({ fitting, name }) => (fitting.length > 0 ? fitting[0] : name));
}

function reportUnstocked({ items, products }: Problem, orders: List, findings: Findings): void {
  const stocked = new Set(items.map(({ material }) => material));
  const missing = new Set(
    products.flatMap(({ material }) =>
      material === undefined || stocked.has(material) ? [] : quoted(material),
    ),
  );
  if (missing.size > 0)
    findings.notice(
      `${describeTable(orders)}: there is no ${listed([...missing])} in stock, so those orders cannot be made.`,
    );
}
