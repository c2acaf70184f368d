import { InputError } from "@skive/core";
import {
  type Answer,
  answersTo,
  FILE_LIMITS,
  type InputFile,
  identifyFile,
  type ReadOptions,
  readProblem,
  readTable,
} from "@skive/io";
import { create } from "zustand";
import { tableOptions } from "../draft/check.js";
import { draftOf, EMPTY_DRAFT } from "../draft/draft.js";
import { messageOf } from "../solving/watched-job.js";
import { changeDraft, switchDraft } from "../work/changes.js";
import { useWork } from "../work/work.js";
import { LIST_TITLES, review, sourceOf } from "./review.js";

export type TableName = "items" | "products" | "history";
export const TABLE_TITLES: Record<TableName, string> = { ...LIST_TITLES, history: "Past periods" };

/** What settles a file that could be read in more than one way. */
export type Clues = Pick<
  ReadOptions,
  "columns" | "onlyRows" | "decimalMark" | "instance" | "sheet" | "period" | "ignoreColumns"
>;

export interface Refusal {
  source: string;
  /** One line for each fault. */
  message: string;
  /** To the first question, if there is one. */
  answers: Answer[];
  /** Those of the attempt that failed. */
  clues: Clues;
  retry(clues: Clues): Promise<boolean>;
}

export const useRefusal = create<{ refusal: Refusal | undefined }>(() => ({ refusal: undefined }));

/** A whole problem replaces the draft, and a lone table replaces its own part. Stops at a file that is refused. */
export async function openFiles(files: File[]): Promise<void> {
  for (const file of files) {
    const opened = await tryReading(file.name, async (options) => {
      // One byte past the limit is enough for the reader to refuse it.
      const bytes = new Uint8Array(await file.slice(0, FILE_LIMITS.bytes + 1).arrayBuffer());
      await openFile({ name: file.name, bytes }, options);
    });
    if (!opened) return;
  }
}

/** Replaces a table with pasted text, headings and all. `onTaken` waits for any questions to be answered. */
export function pasteTable(table: TableName, text: string, onTaken?: () => void): Promise<boolean> {
  return tryReading("The pasted list", (options) => fillTable(table, text, options, onTaken));
}

async function openFile(file: InputFile, options: ReadOptions): Promise<void> {
  const kind = await identifyFile(file);
  if (kind !== "problem") return fillTable(kind, file, options);
  // A whole problem owes nothing to the draft before it, so that draft's decimal mark is no clue.
  const { problem, notices } = await readProblem(file, { ...tableOptions(EMPTY_DRAFT), ...options });
  switchDraft(
    `Opened ${file.name}.`,
    { ...draftOf(problem), options: useWork.getState().draft.options },
    notices,
  );
}

async function fillTable(
  table: TableName,
  input: string | InputFile,
  clues: Clues,
  onTaken?: () => void,
): Promise<void> {
  if (table !== "history") return review(table, { input, clues, onTaken });
  const { rows, notices } = await readTable(input, table, {
    ...tableOptions(useWork.getState().draft),
    ...clues,
  });
  const { decimalMark } = clues;
  const part = { [table]: rows, pasted: null, ...(decimalMark && { decimalMark }) };
  changeDraft(`${TABLE_TITLES[table]} read from ${sourceOf(input)}.`, part, notices);
}

async function tryReading(source: string, read: (clues: Clues) => Promise<void>): Promise<boolean> {
  const retry = async (clues: Clues): Promise<boolean> => {
    try {
      await read(clues);
      return true;
    } catch (error) {
      const answers =
        error instanceof InputError ? error.issues.map(answersTo).find(({ length }) => length) : [];
      useRefusal.setState({
        refusal: { source, message: messageOf(error), answers: answers ?? [], clues, retry },
      });
      return false;
    }
  };
  return retry({});
}
