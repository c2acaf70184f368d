import { type Item, LIMITS, type Product } from "@skive/core";
import type { Cell } from "../cells/cell.js";
import { saysUnlimited } from "../cells/figures.js";
import { saysNoZones } from "../cells/zones.js";
import { settleInTable } from "../tables/decimal-mark.js";
import { type Field, fieldsOf, type ListName } from "../tables/fields.js";
import type { Findings } from "../tables/findings.js";
import { cellAt, describeTable, placeOfCell, placeOfTable, type Table } from "../tables/table.js";
import { formatNumber, listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import type { ProblemDraft } from "./draft.js";

/** One item or product for each row. A row with no label has the id "" until `nameRows`. */
export function readRows(draft: ProblemDraft, table: Table, list: ListName): (Item & Product)[] {
  refuseOverlong(table, list, draft);
  const settle = settleInTable(table, draft.findings);
  const writers = fieldsOf(list).flatMap((field) => {
    const column = table.columns.get(field);
    const source = { name: describeTable(table), note: column?.note ?? "", settle, mayRound: true };
    return column ? [{ field, write: draft.writerFor(field, source) }] : [];
  });
  draft.trace(draft.problem, (field) => (field === list ? placeOfTable(table) : undefined));
  return table.rows.map((row) => {
    const owner = { id: "", width: 0 };
    draft.trace(owner, (field) => placeOfCell(table, row, field));
    for (const { field, write } of writers) {
      const cell = cellAt(table, row, field);
      if (!isLeftOut(field, cell)) write(owner, cell, () => placeOfCell(table, row, field));
    }
    return owner;
  });
}

function isLeftOut(field: Field, cell: Cell): boolean {
  if (cell === "") return field !== "width";
  return field === "available" ? saysUnlimited(cell) : field === "noJointZones" && saysNoZones(cell);
}

export function lacksQuantities(stock: Table): boolean {
  return stock.rows.length > 0 && stock.rows.every((row) => cellAt(stock, row, "available") === "");
}

/** Core would refuse it too, but only once every row had been read. */
function refuseOverlong(table: Table, list: ListName, { problem, findings }: ProblemDraft): void {
  const most = (problem.cutting ? LIMITS.cutting : LIMITS)[list];
  if (table.rows.length <= most) return;
  const kinds = new Set(
    table.rows.map((row) => (cellAt(table, row, "id") === "" ? cellAt(table, row, "width") : row)),
  );
  if (list === "items" && kinds.size <= most) return;
  const message = `is over the limit of ${formatNumber(most)} ${list}`;
  findings.fault(placeOfTable(table), message, "Merge some, or split the problem.");
  findings.throwIfAny();
}

/** With no counts at all, each row is one piece. Among counts, a blank is no limit, as in a problem file. */
export function readStock(draft: ProblemDraft, table: Table): Item[] {
  const items = readRows(draft, table, "items");
  const notice = (sentence: string): void => draft.findings.notice(`${describeTable(table)}: ${sentence}`);
  const blank = (field: string): string[] =>
    table.rows.filter((row) => cellAt(table, row, field) === "").map(({ index }) => String(index + 1));
  const rows = (numbers: string[]): string => `${numbers.length === 1 ? "row" : "rows"} ${listed(numbers)}`;
  const [uncounted, unpriced] = [blank("available"), blank("cost")];

  if (items.length === 0) notice("there are no pieces in the stock.");
  else if (lacksQuantities(table)) {
    for (const item of items) item.available = 1;
    const hasOtherColumns = table.grid?.rows.some((cells) => cells.length > 1);
    // With cutting they may yet turn out to be lengths to buy.
    if (hasOtherColumns && !draft.problem.cutting)
      notice("no quantities are given, so each row is one piece.");
  } else if (uncounted.length > 0) notice(`the stock is unlimited in ${rows(uncounted)}, with no quantity.`);
  if (unpriced.length > 0 && unpriced.length < items.length)
    notice(`the cost is 0 in ${rows(unpriced)}, with none given.`);
  return items;
}

/** Pieces with no label that are alike in every cell are one item. */
export function mergeUnlabelled(items: readonly Item[], where: string, findings: Findings): Item[] {
  const likeness = ({ width, cost, material }: Item): unknown[] => [width, cost, material];
  const groups = groupUnlabelled(items, (item) => [...likeness(item), item.details]);
  if (groups.length <= LIMITS.items) return groups.map(mergeGroup);
  findings.notice(
    `${where}: to stay within ${formatNumber(LIMITS.items)} items, equal pieces are counted together, and keep only the cells that they share.`,
  );
  return groupUnlabelled(items, likeness).map(mergeGroup);
}

function groupUnlabelled(items: readonly Item[], likeness: (item: Item) => unknown[]): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const { id, width, available = Number.NaN } = item;
    // A faulty row stays apart, so that its fault is still reported at its own cell.
    const isApart = id !== "" || width <= 0 || !Number.isInteger(available) || available < 0;
    const key = isApart ? item : JSON.stringify(likeness(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

function mergeGroup([first, ...others]: Item[]): Item {
  for (const { available = 0, details } of others) {
    first.available = (first.available ?? 0) + available;
    for (const [heading, text] of Object.entries(first.details ?? {}))
      if (details?.[heading] !== text) delete first.details?.[heading];
  }
  return first;
}

/** A row with no label is called by its width, and among several materials by its own too. A label that is used again gets a number. */
export function nameRows(rows: (Item | Product)[], where: string, findings: Findings): void {
  const given = new Set(rows.map(({ id }) => id));
  const uses = new Map<string, number>();
  const repeated = new Set<string>();
  const isMixed = rows.some(({ material }) => material !== rows[0].material);
  for (const row of rows) {
    const base =
      row.id || (isMixed && row.material ? `${row.width} ${row.material.slice(0, 100)}` : String(row.width));
    let use = uses.get(base) ?? 0;
    if (row.id !== "" && given.delete(base)) {
      uses.set(base, Math.max(use, 1));
      continue;
    }
    if (row.id !== "") repeated.add(quoted(base));
    do row.id = ++use === 1 ? base : `${base} (${use})`;
    while (given.has(row.id) || (use > 1 && uses.has(row.id)));
    uses.set(base, use).set(row.id, uses.get(row.id) ?? 1);
  }
  if (repeated.size > 0)
    findings.notice(
      `${where}: more than one row is called ${listed([...repeated])}, so the later ones are numbered.`,
    );
}
