import { InputError } from "@skive/core";
import { formatNumber } from "../wording/numbers.js";
import { terminalSafe } from "../wording/safe-text.js";

export interface InputFile {
  /** For messages, and for the extension. */
  name: string;
  bytes: Uint8Array;
}

const MB = 2 ** 20;

/** The largest file that is read. Core's LIMITS bound the problem inside it. */
export const FILE_LIMITS = {
  bytes: 64 * MB,
  /** Of YAML or CSV, which take more memory to read than JSON. */
  textBytes: 16 * MB,
  unzippedBytes: 48 * MB,
  /** A cell takes four. */
  workbookTags: 5_000_000,
  /** Levels of lists and groups in JSON or YAML. */
  nesting: 32,
  yamlAliases: 50_000,
  /** Names and values together. */
  yamlNodes: 2_000_000,
  /** Values in a JSON or YAML file, or cells in a table file. */
  values: 3_000_000,
  /** Lists and groups in a JSON or YAML file. */
  groups: 600_000,
  /** In one group. */
  fields: 1000,
  /** Characters in one JSON string, or between two tags of a workbook. */
  string: 100_000,
  rows: 250_000,
  columns: 1000,
} as const;

export type FileLimit = keyof typeof FILE_LIMITS;

const LIMIT_WORDS: Record<FileLimit, string> = {
  bytes: "MB for a file",
  textBytes: "MB for a YAML or CSV file",
  unzippedBytes: "MB for an unzipped workbook",
  workbookTags: "XML tags in a workbook",
  nesting: "levels of nesting",
  yamlAliases: "YAML aliases",
  values: "values or cells",
  groups: "lists and groups",
  yamlNodes: "YAML names and values",
  fields: "fields in one group",
  string: "characters in one text",
  rows: "rows",
  columns: "columns",
};

/** A fault of the file as a whole, or of one place in it. */
export function fileError(source: string, message: string, remedy: string, location?: string): InputError {
  return new InputError([{ path: [], location, message, remedy }], terminalSafe(source));
}

export function limitError(source: string, limit: FileLimit): InputError {
  const words = LIMIT_WORDS[limit];
  const figure = formatNumber(FILE_LIMITS[limit] / (words.startsWith("MB") ? MB : 1));
  return fileError(
    source,
    `is over the limit of ${figure} ${words}`,
    "Take out what the plan does not need, or split the problem.",
  );
}

export function checkLimit(source: string, limit: FileLimit, amount: number): void {
  if (amount > FILE_LIMITS[limit]) throw limitError(source, limit);
}

/** In lower case, without its dot. */
export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? "";
}
