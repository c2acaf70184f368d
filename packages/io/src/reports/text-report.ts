import type { Evaluation, Problem, Result } from "@skive/core";
import { answerSentence, describePlan } from "../wording/answer.js";
import { counted } from "../wording/numbers.js";
import { terminalSafe } from "../wording/safe-text.js";
import { materialTable } from "./material-totals.js";
import { costTable, describeStock, needsProductTable, productTable, runTable } from "./plan-tables.js";
import { describeRisk, describeSaa, describeSearch } from "./search-notes.js";
import type { FiguresAndPlan } from "./segment-flow.js";
import { guidesPicker, pickList } from "./stock-tables.js";
import { shown, type Table } from "./table.js";
import { tableText, wrap } from "./text-layout.js";
import { workListText } from "./work-list-text.js";
import { type WorkList, workLists } from "./work-lists.js";

export interface TextStyle {
  /** The terminal's width. */
  columns?: number;
  bold?: (text: string) => string;
  /** From the `Reading`, for a plan's report to end with. */
  readAs?: string[];
  /** Sentences to stand below the answer, in a plan's report. */
  notes?: string[];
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
    ...(style.notes ?? []),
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

/** The verdict on a plan from elsewhere, then the plan. One that cuts is listed if it is valid, and its `runs` and `cuts` are given. */
export function evaluationText(
  problem: Problem,
  evaluation: Evaluation & FiguresAndPlan,
  style: TextStyle = {},
): string {
  const { faults, objective } = evaluation;
  const page = new Page(problem, style);
  page.lead(
    faults.length === 0
      ? `The plan is valid. ${describePlan(problem, evaluation, objective)}.`
      : `The plan is not valid: it has ${counted(faults.length, "fault")}.`,
  );
  page.section("Faults", ...faults);
  // The segments of a faulty plan may not add up, so nobody should saw from it.
  addPlan(page, problem, faults.length === 0 ? evaluation : { ...evaluation, cuts: undefined });
  return page.toString();
}

function addPlan(page: Page, problem: Problem, figures: FiguresAndPlan): void {
  const usesStock = figures.cutting ? figures.cutting.bars.length > 0 : figures.setups.length > 0;
  if (usesStock && figures.cutting) {
    page.section("Stock", describeStock(problem, figures));
    for (const list of workLists(problem, figures)) page.workList(list);
  } else if (usesStock) {
    const title = `Plan: ${counted(figures.setups.length, "set-up")}`;
    page.section(title, shown(runTable(problem, figures)), describeStock(problem, figures));
  }
  if (usesStock && guidesPicker(problem)) page.section("Pick list", shown(pickList(problem, figures)));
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

  workList(list: WorkList): void {
    const lines = workListText(list, Math.min(this.#columns, USUAL_COLUMNS) - INDENT.length);
    const title = this.#bold(`${list.title}: ${list.gist}`);
    this.#blocks.push([title, ...lines.map((line) => line && INDENT + line)].join("\n"));
  }

  toString(): string {
    return `${this.#blocks.join("\n\n")}\n`;
  }

  #wrapped(text: string, indent: number): string[] {
    return wrap(terminalSafe(text), Math.min(this.#columns, USUAL_COLUMNS) - indent);
  }
}
