import type { Evaluation, PlanFigures, Problem, Result } from "@skive/core";
import { answerSentence, describePlan } from "../wording/answer.js";
import { counted } from "../wording/numbers.js";
import { terminalSafe } from "../wording/safe-text.js";
import { materialTable } from "./material-totals.js";
import { costTable, describeStock, needsProductTable, productTable, runTable } from "./plan-tables.js";
import { describeRisk, describeSaa, describeSearch } from "./search-notes.js";
import { guidesPicker, pickList } from "./stock-tables.js";
import { shown, type Table } from "./table.js";
import { tableText, wrap } from "./text-layout.js";

export interface TextStyle {
  /** The terminal's width. */
  columns?: number;
  bold?: (text: string) => string;
  /** From the `Reading`, for a plan's report to end with. */
  readAs?: string[];
}

const USUAL_COLUMNS = 100;
const INDENT = "  ";

/** The plan for a terminal, in a form that a machine operator can follow. */
export function resultText(problem: Problem, result: Result, style: TextStyle = {}): string {
  const page = new Page(problem, style);
  page.lead(answerSentence(problem, result));
  page.section(
    result.objective === null ? "Why" : "Take note",
    ...result.causes.map(({ message }) => message),
  );
  if (result.objective !== null) addPlan(page, problem, result);
  page.section("Risk", describeRisk(problem, result));
  if (result.saa) {
    const { method, rounds, gap } = describeSaa(problem, result.saa);
    page.section("Two-phase method", method, rounds, gap);
  }
  page.section("Search", ...describeSearch(problem, result));
  page.section("Columns", ...(style.readAs ?? []));
  return page.toString();
}

/** The verdict on a plan from elsewhere, then the plan. */
export function evaluationText(problem: Problem, evaluation: Evaluation, style: TextStyle = {}): string {
  const { faults, objective } = evaluation;
  const page = new Page(problem, style);
  page.lead(
    faults.length === 0
      ? `The plan is valid. ${describePlan(problem, evaluation, objective)}.`
      : `The plan is not valid: it has ${counted(faults.length, "fault")}.`,
  );
  page.section("Faults", ...faults);
  addPlan(page, problem, evaluation);
  return page.toString();
}

function addPlan(page: Page, problem: Problem, figures: PlanFigures): void {
  if (figures.setups.length > 0) {
    const title = `Plan: ${counted(figures.setups.length, "set-up")}`;
    page.section(title, shown(runTable(problem, figures)), describeStock(problem, figures));
    if (guidesPicker(problem)) page.section("Pick list", shown(pickList(problem, figures)));
  }
  if (needsProductTable(problem)) page.section("Products", shown(productTable(problem, figures)));
  const materials = materialTable(problem, figures);
  page.section("Materials", materials && shown(materials));
  const costs = costTable(problem, figures);
  page.section("Costs", costs && shown(costs));
}

export class Page {
  readonly #blocks: string[] = [];
  readonly #columns: number;
  readonly #bold: (text: string) => string;

  constructor({ name }: Problem, { columns, bold = String }: TextStyle) {
    this.#columns = columns || USUAL_COLUMNS;
    this.#bold = bold;
    if (name) this.#blocks.push(terminalSafe(name));
  }

  lead(sentence: string): void {
    this.#blocks.push(this.#wrapped(sentence, 0).map(this.#bold).join("\n"));
  }

  /** A section with nothing in it is left out. */
  section(title: string, ...parts: (string | Table | undefined)[]): void {
    const given = parts.filter((part) => part !== undefined);
    const lines = given.flatMap((part, n) => {
      const isBesideTable = n > 0 && [part, given[n - 1]].some((near) => typeof near !== "string");
      const body =
        typeof part === "string"
          ? this.#wrapped(part, INDENT.length)
          : tableText(part, this.#columns - INDENT.length).split("\n");
      return [...(isBesideTable ? [""] : []), ...body.map((line) => INDENT + line)];
    });
    if (lines.length > 0) this.#blocks.push(`${this.#bold(title)}\n${lines.join("\n")}`);
  }

  toString(): string {
    return `${this.#blocks.join("\n\n")}\n`;
  }

  #wrapped(text: string, indent: number): string[] {
    return wrap(terminalSafe(text), Math.min(this.#columns, USUAL_COLUMNS) - indent);
  }
}
