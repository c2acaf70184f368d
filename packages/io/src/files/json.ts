import { quoted } from "../wording/safe-text.js";
import { countFields } from "./data-size.js";
import { checkLimit, fileError } from "./input-file.js";

/** Reads JSON, with or without comments. A field given twice is an error, where JSON.parse keeps the last. */
export async function parseJson(text: string, source: string): Promise<unknown> {
  const fields = measure(text, source);
  try {
    const data = JSON.parse(text);
    if (countFields(data, source) === fields) return data;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return parseSlowly(text, source);
}

/** Applies the limits before anything is built, and returns the number of fields. */
function measure(text: string, source: string): number {
  let [groups, values, fields] = [0, 0, 0];
  /** The fields so far in each list or group that is open. */
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') {
      const start = at;
      for (at++; at < text.length && text[at] !== '"' && text[at] !== "\n"; at++) if (text[at] === "\\") at++;
      checkLimit(source, "string", at - start - 1);
    } else if (mark === "/") {
      const end = text.indexOf(text[at + 1] === "*" ? "*/" : "\n", at + 2);
      at = end < 0 ? text.length : end + Number(text[end] === "*");
    } else if (mark === "{" || mark === "[") {
      checkLimit(source, "nesting", open.push(0));
      checkLimit(source, "groups", ++groups);
    } else if (mark === "}" || mark === "]") open.pop();
    else if (mark === ":") {
      fields++;
      if (open.length > 0) checkLimit(source, "fields", ++open[open.length - 1]);
    } else if (mark === ",") checkLimit(source, "values", ++values);
  }
  return fields;
}

/** Finds the line and column of a fault, which JSON.parse does not always tell. */
async function parseSlowly(text: string, source: string): Promise<unknown> {
  const { printParseErrorCode, visit } = await import("jsonc-parser");
  const place = (line: number, column: number): string => `line ${line + 1}, column ${column + 1}`;
  const open: Set<string>[] = [];
  let [withoutComments, copied] = ["", 0];
  visit(text, {
    onComment(offset, length) {
      withoutComments += text.slice(copied, offset);
      copied = offset + length;
    },
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(name, _offset, _length, line, column) {
      if (open.at(-1)?.has(name))
        throw fileError(source, `${quoted(name)} is given twice`, "Remove one of them.", place(line, column));
      open.at(-1)?.add(name);
    },
    onError(code, _offset, _length, line, column) {
      const fault = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
      throw fileError(
        source,
        `is not valid JSON: ${fault.toLowerCase()}`,
        "Look for a missing or spare comma, quote or bracket just before this place.",
        place(line, column),
      );
    },
  });
  return JSON.parse(withoutComments + text.slice(copied));
}
