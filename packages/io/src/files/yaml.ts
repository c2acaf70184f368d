import { terminalSafe } from "../wording/safe-text.js";
import { countFields } from "./data-size.js";
import { checkLimit, FILE_LIMITS, fileError, limitError } from "./input-file.js";

export async function parseYaml(text: string, source: string): Promise<unknown> {
  measure(text, source);
  const { CORE_SCHEMA, load, mergeTag, YAMLException } = await import("js-yaml");
  try {
    const data = load(text, {
      schema: CORE_SCHEMA.withTags(mergeTag),
      maxDepth: FILE_LIMITS.nesting + 2,
      maxAliases: FILE_LIMITS.yamlAliases,
      maxTotalMergeKeys: FILE_LIMITS.values,
    });
    countFields(data, source);
    return data;
  } catch (error) {
    if (error instanceof URIError) throw fileError(source, "has a tag that is not valid", "Remove the tag.");
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes("maxDepth")) throw limitError(source, "nesting");
    if (error.reason.includes("maxAliases")) throw limitError(source, "yamlAliases");
    if (error.reason.includes("maxTotalMergeKeys")) throw limitError(source, "values");
    throw fileError(
      source,
      `is not valid YAML: ${terminalSafe(error.reason.slice(0, 200))}`,
      "Check the indentation, and put text with special characters in quotes.",
      error.mark && `line ${error.mark.line + 1}, column ${error.mark.column + 1}`,
    );
  }
}

/** The parser holds every node at once, so they are counted first, roughly, by the marks that start one. */
function measure(text: string, source: string): void {
  checkLimit(source, "textBytes", text.length);
  let [nodes, groups, aliases] = [0, 0, 0];
  let hasValue = false;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    const spaced = text[at + 1] <= " ";
    if (mark === "{" || mark === "[" || (mark === "-" && spaced)) groups++;
    else if (mark === "*" && !spaced && text[at - 1] <= " ") aliases++;
    else if (mark === ":" || mark === "\r" || (mark === "\n" && text[at - 1] !== "\r")) nodes++;
    // In {a, b} each name brings an empty value with it.
    else if (mark === ",") nodes += hasValue ? 1 : 2;
    if (mark === ":" || mark === ",") hasValue = mark === ":";
  }
  checkLimit(source, "yamlAliases", aliases);
  checkLimit(source, "groups", groups);
  checkLimit(source, "yamlNodes", nodes + groups);
}
