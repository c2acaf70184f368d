import { extensionOf, fileError } from "../files/input-file.js";

export const RESULT_FORMATS = ["json", "csv", "xlsx", "html", "txt"] as const;
export const PROBLEM_FORMATS = ["json", "yaml", "xlsx"] as const;
export const STOCK_FORMATS = ["csv", "xlsx"] as const;

export type ResultFormat = (typeof RESULT_FORMATS)[number];
export type ProblemFormat = (typeof PROBLEM_FORMATS)[number];
export type StockFormat = (typeof STOCK_FORMATS)[number];

/** The one of `formats` that a file's extension asks for. Throws an InputError when it is none of them. */
export function formatOf<Format extends string>(fileName: string, formats: readonly Format[]): Format {
  const extension = extensionOf(fileName).replace(/^yml$/, "yaml").replace(/^htm$/, "html");
  const format = formats.find((known) => known === extension);
  if (format) return format;
  const endings = formats.map((known) => `.${known}`);
  const choices = [endings.slice(0, -1).join(", "), endings.at(-1)].filter(Boolean).join(" or ");
  throw fileError(
    fileName,
    "does not end in a format that can be written here",
    `End its name with ${choices}.`,
  );
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
