import { type Cell, nameKey } from "../cells/cell.js";
import { isCountWord } from "../cells/figures.js";
import { unitNamed } from "../cells/units.js";
import { quoted } from "../wording/safe-text.js";
import { indexOfChoice } from "./column-choices.js";
import type { Findings } from "./findings.js";
import { startsLikeNumber } from "./header.js";
import { meaningOf, splitHeading } from "./headings.js";
import { wordsOf } from "./sales-columns.js";
import { cellAt, describeColumn, placeOfTable, type Row, type Table } from "./table.js";
import { aspectOf, type Topic, topicsOf } from "./topics.js";

const RETURNS = /\b(void|return|retour|devol)/;

/** Stops at each column of the sales that is not read, and could change what they add up to. */
export function refuseDoubtfulColumns(table: Table, header: Row, findings: Findings): void {
  const read = new Set(Array.from(table.columns.values(), ({ index }) => index));
  for (const column of findings.options.ignoreColumns ?? [])
    read.add(indexOfChoice(header.cells, { field: "", column }));
  const quantity = table.columns.get("quantity");
  if (quantity && unitNamed(splitHeading(quantity.heading).note))
    findings.fault(
      placeOfTable(table),
      `column ${describeColumn(quantity)} is not a count of units`,
      "Give the number of units sold.",
    );

  for (const [index, heading] of header.cells.entries()) {
    const doubt = read.has(index) ? undefined : doubtAbout(table, index, heading);
    if (!doubt) continue;
    const name = describeColumn({ index, heading: String(heading) });
    const ignore = `set ${findings.option("ignoreColumn")} to ${name}`;
    findings.fault(
      placeOfTable(table),
      `column ${name} ${doubt}`,
      doubt === DOUBTS.count
        ? `If so, set ${findings.option("column")} to ${quoted(`history.quantity=${heading || index + 1}`)}. If not, ${ignore}.`
        : `Keep only the rows that count as demand for the orders, and ${ignore}.`,
    );
  }
}

const DOUBTS = {
  count: "could be the units sold",
  status: "could say that some rows are not sales",
  measure: "says that some quantities are not counts of units",
  kind: "could say that one name stands for several products",
};

function doubtAbout(table: Table, index: number, heading: Cell): string | undefined {
  const words = wordsOf(heading);
  const topics = topicsOf(String(heading));
  const isAbout = (...wanted: Topic[]): boolean => wanted.some((topic) => topics.has(topic));
  const field = meaningOf(heading, "products")?.field;
  const values = [...new Set(table.rows.map(({ cells }) => cells[index] ?? ""))];
  const filled = values.filter((cell) => cell !== "");
  if (filled.length === 0) return undefined;
  const areUnits = filled.every((cell) => unitNamed(String(cell)) || isCountWord(String(cell)));
  if (
    areUnits &&
    /\b(units?|uom|um|einheit|me|unite|unidad)\b/.test(words) &&
    filled.some((cell) => unitNamed(String(cell)))
  )
    return DOUBTS.measure;
  if ((isAbout("status", "disabled") || RETURNS.test(words)) && values.length > 1) return DOUBTS.status;
  // A type that goes with the product is its family. One that does not may part sales from quotes.
  if (isAbout("sort") && !isAbout("record") && variesWithinProduct(table, index)) return DOUBTS.status;
  if (aspectOf(String(heading)) || field === "width")
    return variesWithinProduct(table, index) ? DOUBTS.kind : undefined;
  const couldCount =
    field === "demand" ||
    (!table.columns.has("quantity") && field !== "id" && !isAbout("record", "label", "money"));
  return couldCount && filled.every((cell) => startsLikeNumber(cell) && !/\d[-/:]\d/.test(String(cell)))
    ? DOUBTS.count
    : undefined;
}

function variesWithinProduct(table: Table, index: number): boolean {
  const firsts = new Map<Cell, string>();
  return table.rows.some((row) => {
    const [product, value] = [cellAt(table, row, "product"), nameKey(String(row.cells[index] ?? ""))];
    if (!firsts.has(product)) firsts.set(product, value);
    return firsts.get(product) !== value;
  });
}
