import { type Cell, LONGEST_FIGURE, plainFigures } from "../cells/cell.js";
import { readLabel } from "../cells/label.js";
import { readNumeral } from "../cells/numeral.js";
import { tradeUnit } from "../cells/rate.js";
import { answerIn } from "../cells/status.js";
import type { Unit } from "../cells/units.js";
import { materialMentioned, sizeIn } from "../materials/spelling.js";
import { splitHeading } from "../tables/headings.js";
import { type Role, statedRole } from "../tables/roles.js";
import type { Column, Row } from "../tables/table.js";
import { type Topic, topicsOf } from "../tables/topics.js";

/** What people put in a cell to say that it has nothing. */
export function isNothing(cell: Cell): boolean {
  return typeof cell === "string" && /^(|[-–—]+|n\/a)$/i.test(cell);
}

/** A column of a list while its role is being found: its heading, and what its cells are like. */
export class ListColumn implements Column {
  readonly heading: string;
  note: string;
  role: Role | undefined;
  /** The user gave it its role, by an option or in its heading. */
  isChosen = false;
  /** Carried only because nothing is known of it. */
  isUnknown = false;
  readonly #topics: Set<Topic>;
  #rows: readonly Row[] = [];
  #values: string[] | undefined;
  #numbers: number[] | undefined;

  constructor(
    readonly index: number,
    cell: Cell,
    /** From the row of units. */
    readonly unitBelow = "",
  ) {
    const stated = statedRole(cell);
    this.heading = stated?.heading ?? readLabel(cell);
    this.note = splitHeading(this.heading).note.replace(/^\//, "") || unitBelow;
    this.#topics = topicsOf(this.heading);
    if (stated) this.choose(stated.role);
  }

  choose(role: Role): void {
    this.role = role;
    this.isChosen = true;
  }

  survey(rows: readonly Row[]): void {
    this.#rows = rows;
    this.#values = this.#numbers = undefined;
  }

  isAbout(...topics: Topic[]): boolean {
    return topics.some((topic) => this.#topics.has(topic));
  }

  get isAboutNothing(): boolean {
    return this.#topics.size === 0;
  }

  cellIn({ cells }: Row): Cell {
    return cells[this.index] ?? "";
  }

  /** The different texts in it, blanks apart. */
  get values(): string[] {
    this.#values ??= [...new Set(this.#rows.map((row) => String(this.cellIn(row))))].filter(
      (value) => !isNothing(value),
    );
    return this.#values;
  }

  /** One for each row, good enough to compare columns by. A blank is 0, and text is NaN. */
  get numbers(): number[] {
    this.#numbers ??= this.#rows.map((row) => roughFigure(this.cellIn(row)));
    return this.#numbers;
  }

  get hasBlanks(): boolean {
    return this.#rows.some((row) => isNothing(this.cellIn(row)));
  }

  get varies(): boolean {
    return this.values.length + Number(this.hasBlanks) > 1;
  }

  /** Nothing but blanks and zeros. */
  get isVoid(): boolean {
    return this.holds((value) => roughFigure(value) === 0) || this.values.length === 0;
  }

  get isNumeric(): boolean {
    return this.holds((value) => !Number.isNaN(roughFigure(value)));
  }

  /** Whole numbers, with no unit of length or weight. */
  get isCounts(): boolean {
    return this.isNumeric && !this.unit && this.numbers.every((n) => Number.isInteger(n) && n >= 0);
  }

  get isYesOrNo(): boolean {
    return this.holds((value) => answerIn(value) !== undefined);
  }

  /** Of its heading, or else of its first cell. */
  get unit(): Unit | undefined {
    return tradeUnit(this.note) ?? tradeUnit(this.heading) ?? sizeIn(this.values[0] ?? "")?.unit;
  }

  /** How many different materials its cells mention, if most of them mention one. */
  get materialsMentioned(): number {
    const mentions = this.values.map(materialMentioned).filter(Boolean);
    return 2 * mentions.length > this.values.length ? new Set(mentions).size : 0;
  }

  /** It has cells, and they all pass. */
  holds(test: (value: string) => boolean): boolean {
    return this.values.length > 0 && this.values.every(test);
  }
}

export function roughFigure(cell: Cell): number {
  if (typeof cell === "number") return cell;
  if (isNothing(cell)) return 0;
  if (cell.length > LONGEST_FIGURE) return Number.NaN;
  const text = plainFigures(cell).replace(/^[€$£] ?| ?(?:[€$£]|pcs?|ea|stk?)\.?$/i, "");
  const plain = readNumeral(text, (numeral, readings) => readings[numeral.includes(".") ? "." : ","]);
  return plain ?? sizeIn(text)?.amount ?? Number.NaN;
}
