import type { Cell } from "../cells/cell.js";
import { type DecimalMark, readNumeral } from "../cells/numeral.js";
import type { Row } from "./table.js";

const MARKS: DecimalMark[] = [".", ","];

/** One way to total a column: its plain sum, or with `times` the sum of its products with another column. */
export interface Sum {
  column: number;
  times?: number;
}

/** Sums over some rows. The decimal mark is not settled yet, so each is kept under both. */
class Tally {
  rows = 0;
  readonly #figures: { sum: Sum; mark: DecimalMark; total: number }[];

  constructor(sums: readonly Sum[]) {
    this.#figures = sums.flatMap((sum) => MARKS.map((mark) => ({ sum, mark, total: 0 })));
  }

  add({ cells }: Row): void {
    this.rows++;
    for (const figure of this.#figures) figure.total += termOf(cells, figure.sum, figure.mark);
  }

  /** How many figures the row has, if every one of them is a total of its column. Otherwise 0. */
  matches({ cells }: Row): number {
    const filled = this.#figures.filter(({ sum }) => (cells[sum.column] ?? "") !== "");
    const agreeing = filled.filter(
      ({ sum, mark, total }) =>
        total > 0 && Math.abs(total - roughNumber(cells[sum.column], mark)) <= 1e-9 * total,
    );
    const [stated, matched] = [filled, agreeing].map(
      (list) => new Set(list.map(({ sum }) => sum.column)).size,
    );
    return stated === matched ? matched : 0;
  }
}

/** Tells totals and subtotals by their figures, as a table's body grows. It sums only when asked. */
export class RunningTotals {
  readonly #whole: Tally;
  /** Since the last row that was blank or skipped. */
  #section: Tally;

  constructor(private readonly sums: readonly Sum[]) {
    this.#whole = new Tally(sums);
    this.#section = new Tally(sums);
  }

  /** How many rows this one adds up, and in how many columns. Both are 0 when it is no total. */
  addedUpBy(row: Row, body: readonly Row[]): { rows: number; columns: number } {
    if (body.length === 0 || !this.#couldInclude(row, body[body.length - 1])) return { rows: 0, columns: 0 };
    for (let n = this.#whole.rows; n < body.length; n++) {
      if (n > 0 && body[n].index > body[n - 1].index + 1) this.#section = new Tally(this.sums);
      this.#whole.add(body[n]);
      this.#section.add(body[n]);
    }
    const tally = [this.#whole, this.#section].find((sums) => sums.matches(row) > 0);
    return { rows: tally?.rows ?? 0, columns: tally?.matches(row) ?? 0 };
  }

  /** A total is no less than its last part, which spares a long table the sums. */
  #couldInclude({ cells }: Row, part: Row): boolean {
    const reaches = (sum: Sum): boolean =>
      MARKS.some(
        (mark) => roughNumber(cells[sum.column], mark) * (1 + 1e-8) >= termOf(part.cells, sum, mark),
      );
    return this.sums.every(
      ({ column }) =>
        (cells[column] ?? "") === "" || this.sums.some((sum) => sum.column === column && reaches(sum)),
    );
  }
}

function termOf(cells: readonly Cell[], { column, times }: Sum, mark: DecimalMark): number {
  return roughNumber(cells[column], mark) * (times === undefined ? 1 : roughNumber(cells[times], mark));
}

function roughNumber(cell: Cell | undefined, mark: DecimalMark): number {
  if (typeof cell !== "string") return cell ?? 0;
  const numeral = cell.replace(/(?<=\d) ?\p{L}{1,10}\.?$/u, "");
  return numeral === "" ? 0 : (readNumeral(numeral, (_, readings) => readings[mark]) ?? Number.NaN);
}
