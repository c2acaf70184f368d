import type { Grid } from "../files/grid.js";
import type { Field, ListName } from "../tables/fields.js";
import type { Findings } from "../tables/findings.js";
import type { Answer } from "../tables/questions.js";
import type { Role } from "../tables/roles.js";
import { describeColumn, describeGrid, type Place, type Row } from "../tables/table.js";
import type { ListColumn } from "./column.js";

/** A list as it was written, while its columns are given their roles. */
export class ListSheet {
  #rows: Row[] = [];
  /** The rows that a status or an option took out. */
  leftOut: Row[] = [];
  /** They matter only if costs do, which the other tables decide. */
  readonly costQuestions: (() => void)[] = [];
  /** The columns that a question has named. */
  readonly doubted = new Set<ListColumn>();
  /** The column that says what each price is for: a piece, a metre. */
  priceUnits: ListColumn | undefined;

  constructor(
    readonly name: ListName,
    readonly grid: Grid,
    readonly columns: ListColumn[],
    readonly findings: Findings,
  ) {}

  get rows(): Row[] {
    return this.#rows;
  }

  set rows(rows: Row[]) {
    this.#rows = rows;
    for (const column of this.columns) column.survey(rows);
  }

  get countField(): Field {
    return this.name === "items" ? "available" : "demand";
  }

  get count(): ListColumn | undefined {
    return this.column(this.countField);
  }

  /** The columns that hold something and have no role yet. */
  get open(): ListColumn[] {
    return this.columns.filter(({ role, values }) => role === undefined && values.length > 0);
  }

  column(role: Role): ListColumn | undefined {
    return this.columns.find((column) => column.role === role);
  }

  withRole(...roles: Role[]): ListColumn[] {
    return this.columns.filter(({ role }) => role !== undefined && roles.includes(role));
  }

  /** What an option would call a column: its heading if that is enough, or else its position. */
  reference({ heading, index }: ListColumn): string {
    const isTelling =
      /^[^=\d][^=]{0,39}$/.test(heading) &&
      !/["$`\\!\p{C}]/u.test(heading) &&
      this.columns.filter((other) => other.heading === heading).length === 1;
    return isTelling ? heading : String(index + 1);
  }

  answer(column: ListColumn, role: Role, label: string, value?: string): Answer {
    return { label, table: this.name, column: this.reference(column), role, value };
  }

  /** Asks what a column is. That it changes nothing is always one of the answers. */
  ask(column: ListColumn, doubt: string, answers: Answer[], advice?: string): void {
    column.role ??= "carried";
    this.doubted.add(column);
    const harmless =
      column.role === "id"
        ? this.answer(column, "id", "It is only a label")
        : this.answer(column, "carried", "It changes nothing");
    this.findings.ask(this.placeOf(column), doubt, [...answers, harmless], advice);
  }

  placeOf(column: ListColumn): Place {
    return { path: [this.name], location: `${describeGrid(this.grid)}: column ${describeColumn(column)}` };
  }

  notice(sentence: string): void {
    this.findings.notice(`${describeGrid(this.grid)}: ${sentence}`);
  }
}
