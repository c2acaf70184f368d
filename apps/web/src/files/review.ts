import { type InputFile, type ListReview, reviewList, type TableOptions } from "@skive/io";
import { create } from "zustand";
import { tableOptions } from "../draft/check.js";
import { changeDraft } from "../work/changes.js";
import { useWork } from "../work/work.js";

export type ListName = "items" | "products";

export const LIST_TITLES: Record<ListName, string> = { items: "Stock", products: "Products" };

/** A pasted or dropped list, kept so that it can be read again with other roles. */
export interface Review extends ListReview {
  input: string | InputFile;
  clues: TableOptions;
  /** Runs once, when the list has no questions left and enters the draft. */
  onTaken?: () => void;
}

export const useReviews = create<Partial<Record<ListName, Review>>>(() => ({}));

// Reading a list again would undo whatever has been done to its table since.
useWork.subscribe(({ draft }, before) => {
  for (const list of ["items", "products"] as const)
    if (draft[list] !== before.draft[list] && draft[list] !== useReviews.getState()[list]?.rows)
      closeReview(list);
});

/** Reads a list and shows how. It replaces its table as soon as it has no questions. */
export async function review(
  list: ListName,
  { input, clues, onTaken }: Pick<Review, "input" | "clues" | "onTaken">,
): Promise<void> {
  const read = await reviewList(input, list, { ...tableOptions(useWork.getState().draft), ...clues });
  const isSettled = read.issues.length === 0;
  useReviews.setState({ [list]: { ...read, input, clues, onTaken: isSettled ? undefined : onTaken } });
  if (!isSettled) return;
  const { decimalMark } = clues;
  const part = { [list]: read.rows, pasted: null, ...(decimalMark && { decimalMark }) };
  changeDraft(`${LIST_TITLES[list]} read from ${sourceOf(input)}.`, part);
  onTaken?.();
}

export function sourceOf(input: string | InputFile): string {
  return typeof input === "string" ? "the pasted list" : input.name;
}

export function closeReview(list: ListName): void {
  useReviews.setState({ [list]: undefined });
}
