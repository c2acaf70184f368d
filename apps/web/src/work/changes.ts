import { create } from "zustand";
import { hasContent, type TablesDraft } from "../draft/draft.js";
import { withoutSearch } from "../solving/plan.js";
import { abandonSearch } from "./search.js";
import { replaceWork, useWork, type Work } from "./work.js";

/** The last change that was bigger than typing. It stands until the draft changes again. */
interface Change {
  summary: string;
  /** What the reader skipped or assumed. */
  notices: string[];
  before: Work | undefined;
}

export const useChange = create<{ change: Change | undefined }>(() => ({ change: undefined }));

useWork.subscribe((now, before) => {
  if (now.draft !== before.draft) dismissChange();
});

/** Changes part of the draft, and offers to undo it. */
export function changeDraft(summary: string, part: Partial<TablesDraft>, notices: string[] = []): void {
  const { draft, plan } = useWork.getState();
  change({ draft: { ...draft, ...part }, plan }, summary, notices);
}

/** Turns to another problem, and offers to undo it. */
export function switchDraft(summary: string, draft: TablesDraft, notices: string[] = []): void {
  abandonSearch();
  change({ draft, plan: null }, summary, notices);
}

export function undoChange(): void {
  const before = useChange.getState().change?.before;
  if (!before) return;
  abandonSearch();
  replaceWork(before);
}

export function dismissChange(): void {
  useChange.setState({ change: undefined });
}

function change(work: Work, summary: string, notices: string[]): void {
  const { draft, plan } = useWork.getState();
  const before = hasContent(draft) ? { draft, plan: plan && withoutSearch(plan) } : undefined;
  replaceWork(work);
  if (before || notices.length > 0) useChange.setState({ change: { summary, notices, before } });
}
