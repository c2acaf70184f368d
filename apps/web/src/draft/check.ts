import { goalOf, InputError, type InputIssue, type Problem } from "@skive/core";
import { answersTo, problemFromTables, type TableOptions } from "@skive/io";
import type { SolveSettings } from "@skive/saa";
import type { TablesDraft } from "./draft.js";
import { optionLabel } from "./labels.js";
import { settingsOf } from "./options.js";

/** What the solver is asked. */
export interface Question {
  problem: Problem;
  settings: SolveSettings;
}

/** A draft has a question exactly when it has no issues. An issue's path is its cell or field in the draft. */
export interface Check {
  question: Question | undefined;
  issues: InputIssue[];
  notices: string[];
}

const RISK_WITHOUT_DEMAND: InputIssue = {
  path: ["options", "weight"],
  message: "needs a problem with demand",
  remedy: "Clear it, or give the products a demand.",
};

export function checkDraft(draft: TablesDraft): Check {
  const [reading, tableIssues] = attempt(() => problemFromTables(draft, tableOptions(draft)));
  const [settings, optionIssues] = attempt(() => settingsOf(draft.options));
  const issues = [
    ...tableIssues.map(forEditor),
    ...optionIssues.map((issue) => ({ ...issue, path: ["options", ...issue.path.slice(-1)] })),
  ];
  if (reading && settings?.risk && goalOf(reading.problem) === "max-output") issues.push(RISK_WITHOUT_DEMAND);
  return {
    question: reading && settings && issues.length === 0 ? { problem: reading.problem, settings } : undefined,
    issues,
    notices: reading?.notices ?? [],
  };
}

export function tableOptions({ decimalMark }: TablesDraft): TableOptions {
  return { decimalMark: decimalMark || undefined, nameOption: (option) => `“${optionLabel(option)}”` };
}

/** Changing a cell and changing it back asks the same question. */
export function isSameQuestion(a: Question, b: Question | undefined): boolean {
  return a === b || JSON.stringify([a.problem, a.settings]) === JSON.stringify([b?.problem, b?.settings]);
}

/** The reader knows of a lone target width and of naming columns. The editor has table cells for both. */
function forEditor(issue: InputIssue): InputIssue {
  if (issue.path[1] === "target") return { ...issue, path: ["products", 0, "width"] };
  // A question's answers are buttons here.
  const [answer] = answersTo(issue);
  if (answer) return { ...issue, remedy: issue.remedy.split(answer.label)[0].trim() };
  const [remedy, otherwise] = issue.remedy.split(`, or set “${optionLabel("column")}”`);
  return otherwise ? { ...issue, remedy: `${remedy}.` } : issue;
}

function attempt<T>(read: () => T): [T | undefined, InputIssue[]] {
  try {
    return [read(), []];
  } catch (error) {
    if (error instanceof InputError) return [undefined, error.issues];
    throw error;
  }
}
