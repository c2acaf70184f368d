import type { Cell } from "../../cells/cell.js";
import { type Range, type SheetLayout, UNCALCULATED } from "../grid.js";
import { checkLimit, FILE_LIMITS, limitError } from "../input-file.js";
import { parseAddress, parseRange } from "./addresses.js";
import { markPlaceholders } from "./formulas.js";
import type { NumberFormat } from "./number-formats.js";
import { cellText } from "./strings.js";
import { type Attributes, isTrue, walkXml, type XmlVisitor } from "./xml.js";

/** What the sheets of a workbook share. */
export interface Book {
  source: string;
  strings: string[];
  formats: (NumberFormat | undefined)[];
  awaitsCalculation: boolean;
  /** In the sheets that have been read, counted out to each one's farthest cell. */
  cells: number;
}

/** The last row that a spreadsheet has. Empty rows down to it are often saved. */
const LAST_ROW = 2 ** 20;

export function readSheet(xml: string, book: Book): { rows: Cell[][]; layout: SheetLayout } {
  const reader = new SheetReader(book);
  walkXml(xml, reader);
  return { rows: reader.finish(), layout: reader.layout };
}

class SheetReader implements XmlVisitor {
  readonly layout: SheetLayout = { hiddenRows: [], merges: [], units: [] };
  readonly #rows: Cell[][] = [];
  readonly #formulas: Range[] = [];
  #awaitsCalculation: boolean;
  #width = 0;
  /** Cells in all ranges. Ranges do not overlap, so this bounds the work of going through them. */
  #covered = 0;
  #row = -1;
  #column = -1;
  #isRowHidden = false;
  #cell: Attributes | undefined;
  #stored: string | undefined;
  #hasFormula = false;
  #inValue = false;
  #inGuide = false;

  constructor(private readonly book: Book) {
    this.#awaitsCalculation = book.awaitsCalculation;
  }

  open(name: string, attributes: () => Attributes): void {
    if (name === "c") this.#openCell(attributes());
    else if (this.#cell) this.#openInCell(name, attributes);
    else if (name === "row") this.#openRow(attributes());
    else if (name === "mergeCell") this.layout.merges.push(this.#range(attributes().ref ?? ""));
    else if (name === "sheetCalcPr") this.#awaitsCalculation ||= isTrue(attributes().fullCalcOnLoad);
  }

  text(text: string): void {
    if (this.#inValue) this.#stored += text;
  }

  close(name: string): void {
    this.#inValue = false;
    if (name === "rPh") this.#inGuide = false;
    if (name !== "c" || !this.#cell) return;
    const value = this.#value(this.#cell);
    if (value !== "" || (this.#hasFormula && this.#awaitsCalculation)) this.#put(value);
    this.#cell = undefined;
  }

  /** A rectangle, from A1 to the farthest cell. */
  finish(): Cell[][] {
    this.book.cells += this.#rows.length * this.#width;
    const rows = Array.from(this.#rows, (cells = []) => {
      while (cells.length < this.#width) cells.push("");
      return cells;
    });
    if (this.#awaitsCalculation) markPlaceholders(rows, this.#formulas);
    return rows;
  }

  #openRow({ r, hidden, ht }: Attributes): void {
    this.#row = r === undefined ? this.#row + 1 : parseAddress(`A${r}`)[0];
    this.#column = -1;
    this.#isRowHidden = isTrue(hidden) || Number(ht) === 0;
    if (this.#row >= LAST_ROW) throw limitError(this.book.source, "rows");
  }

  /** A cell with no address follows the one before it. */
  #openCell(cell: Attributes): void {
    if (cell.r === undefined) this.#column++;
    else [this.#row, this.#column] = parseAddress(cell.r);
    this.#cell = cell;
    this.#stored = undefined;
    this.#hasFormula = false;
  }

  #openInCell(name: string, attributes: () => Attributes): void {
    if (name === "v" || (name === "t" && !this.#inGuide)) {
      this.#inValue = true;
      this.#stored ??= "";
    } else if (name === "rPh") this.#inGuide = true;
    else if (name === "f") {
      this.#hasFormula = true;
      const { t, ref } = attributes();
      const own = { top: this.#row, bottom: this.#row, left: this.#column, right: this.#column };
      // Only the first cell of an array holds its formula.
      this.#formulas.push(t === "array" && ref ? this.#range(ref) : own);
    }
  }

  #range(reference: string): Range {
    const range = parseRange(reference);
    const height = Math.min(range.bottom, FILE_LIMITS.rows) - range.top + 1;
    this.#covered += Math.max(1, height) * Math.max(1, Math.min(range.right + 1, this.#width) - range.left);
    checkLimit(this.book.source, "values", this.#covered);
    return range;
  }

  #value({ t: type = "n", s: style }: Attributes): Cell {
    const stored = this.#stored;
    if (!stored) return this.#hasFormula && (stored === undefined || type !== "str") ? UNCALCULATED : "";
    if (type === "b") return String(isTrue(stored));
    if (type === "d") return stored.slice(0, 10);
    if (type === "s") {
      const text = this.book.strings[Number(stored)];
      if (text === undefined) throw new SyntaxError("A cell refers to a text that is missing.");
      return text;
    }
    const number = type === "n" && stored.trim() !== "" ? Number(stored) : Number.NaN;
    if (!Number.isFinite(number)) return cellText(stored);
    const meant = this.book.formats[Number(style ?? 0)]?.(number) ?? number;
    if (typeof meant !== "object") return meant;
    this.layout.units.push({ row: this.#row, column: this.#column, unit: meant.unit });
    return meant.amount;
  }

  /** The limits come first: one far address in a tiny file would otherwise take gigabytes. */
  #put(value: Cell): void {
    const [row, column] = [this.#row, this.#column];
    const { source, cells: earlier } = this.book;
    if (row >= this.#rows.length || column >= this.#width) {
      this.#width = Math.max(this.#width, column + 1);
      checkLimit(source, "rows", row + 1);
      checkLimit(source, "columns", this.#width);
      checkLimit(source, "values", earlier + Math.max(this.#rows.length, row + 1) * this.#width);
    }
    if (!this.#rows[row]) {
      this.#rows[row] = [];
      if (this.#isRowHidden) this.layout.hiddenRows.push(row);
    }
    const cells = this.#rows[row];
    while (cells.length < column) cells.push("");
    cells[column] = value;
  }
}
