import { InputError, type InputIssue } from "@skive/core";
import { type Cell, CellFault } from "../cells/cell.js";
import { RECALCULATE, UNCALCULATED } from "../files/grid.js";
import { type OptionName, optionName, type TableOptions } from "./options.js";
import { type Answer, describeAnswer, type Question } from "./questions.js";
import type { Place } from "./table.js";

const MOST_ISSUES = 5000;

/** Gathers the faults and notices of one reading, so that they all come at once. */
export class Findings {
  readonly #issues = new Map<string, InputIssue>();
  readonly #notices = new Set<string>();

  constructor(readonly options: TableOptions) {}

  get notices(): string[] {
    return [...this.#notices];
  }

  get issues(): InputIssue[] {
    return [...this.#issues.values()];
  }

  option(option: OptionName): string {
    return optionName(this.options, option);
  }

  notice(sentence: string): void {
    this.#notices.add(sentence);
  }

  /** Keeps only the first fault of a cell: later ones follow from it. */
  fault(place: Place, message: string, remedy: string, value?: unknown): void {
    const key = JSON.stringify([place.path, place.location, place.path.length < 2 && message]);
    if (!this.#issues.has(key)) this.#issues.set(key, { ...place, value, message, remedy });
    if (this.#issues.size >= MOST_ISSUES) this.throwIfAny();
  }

  /** Stops the run until one of the answers is given. `advice` is a remedy that no option can stand for. */
  ask(place: Place, message: string, answers: Answer[], advice?: string): void {
    const remedies = answers.map((answer) => describeAnswer(answer, this.options));
    const question: Question = {
      ...place,
      message,
      remedy: [advice ?? [], remedies].flat().join(" "),
      answers,
    };
    this.#issues.set(JSON.stringify([place, message]), question);
  }

  /** Undefined when `read` finds a fault in the cell. */
  attempt<T>(cell: Cell, place: () => Place, read: (cell: Cell) => T): T | undefined {
    try {
      return read(cell);
    } catch (fault) {
      if (!(fault instanceof CellFault)) throw fault;
      const remedy = cell === UNCALCULATED ? RECALCULATE : fault.remedy;
      this.fault(place(), fault.message, remedy, cell === "" ? undefined : cell);
      return undefined;
    }
  }

  /** In the order of each table's rows. */
  throwIfAny(source?: string): void {
    if (this.#issues.size === 0) return;
    const { issues } = this;
    const tables = [...new Set(issues.map(({ path }) => path[0]))];
    const row = ({ path }: InputIssue): number => (typeof path[1] === "number" ? path[1] : -1);
    issues.sort((a, b) => tables.indexOf(a.path[0]) - tables.indexOf(b.path[0]) || row(a) - row(b));
    throw new InputError(issues, source);
  }
}
