import type { InputIssue } from "@skive/core";
import { create } from "zustand";
import { type Check, checkDraft, type Question } from "../draft/check.js";
import { EMPTY_DRAFT, type TablesDraft } from "../draft/draft.js";
import type { Plan } from "../solving/plan.js";

/** The draft is checked when typing pauses for this long. */
const TYPING_PAUSE_MS = 250;

export interface Work {
  draft: TablesDraft;
  plan: Plan | null;
}

interface WorkState extends Work {
  check: Check;
  /** A cell or field that should take the focus. The one that does clears it. */
  sought: InputIssue["path"] | undefined;
}

export const useWork = create<WorkState>(() => ({
  draft: EMPTY_DRAFT,
  plan: null,
  check: { question: undefined, issues: [], notices: [] },
  sought: undefined,
}));

let pendingCheck: ReturnType<typeof setTimeout> | undefined;

export function editDraft(change: Partial<TablesDraft>): void {
  useWork.setState(({ draft }) => ({ draft: { ...draft, ...change } }));
  clearTimeout(pendingCheck);
  pendingCheck = setTimeout(checkNow, TYPING_PAUSE_MS);
}

export function replaceWork({ draft, plan }: Work): void {
  useWork.setState({ draft, plan });
  checkNow();
}

/** What the draft asks. When it has faults instead, the focus goes to the first. */
export function questionOrFirstFault(): Question | undefined {
  const { question, issues } = checkNow();
  if (!question) seek(issues[0].path);
  return question;
}

function checkNow(): Check {
  clearTimeout(pendingCheck);
  const check = checkDraft(useWork.getState().draft);
  useWork.setState({ check });
  return check;
}

export function seek(path: InputIssue["path"] | undefined): void {
  useWork.setState({ sought: path });
}
