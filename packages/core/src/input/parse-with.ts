import { closest, distance } from "fastest-levenshtein";
import type { z } from "zod";
import { InputError, type InputIssue } from "./input-error.js";

type Path = InputIssue["path"];

/** Explaining a fault costs far more than finding it, and nobody reads more than these. */
const MOST_ISSUES = 2000;
const WRONG_KIND = new Set(["invalid_type", "invalid_value"]);
const TYPE_NAMES: Record<string, string> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "a group of fields",
  record: "a group of fields",
};

/** Validates `input` with a zod schema, and throws an InputError that words every fault for a person. */
export function parseWith<T>(schema: z.ZodType<T>, input: unknown, source?: string): T {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const explainer = new Explainer(schema, input);
  throw new InputError(
    parsed.error.issues.slice(0, MOST_ISSUES).flatMap((issue) => explainer.explain(issue, [])),
    source,
  );
}

/** "Did you mean …?" when `word` is near one of `known`, and otherwise the whole list. */
export function suggest(word: string, known: readonly string[]): string {
  if (known.length === 0) return "Remove it.";
  const lowered = known.map((name) => name.toLowerCase());
  const probe = word.slice(0, 100).toLowerCase();
  const nearest = closest(probe, lowered);
  const guess = JSON.stringify(known[lowered.indexOf(nearest)]);
  if (distance(probe, nearest) <= Math.max(2, probe.length / 2)) return `Did you mean ${guess}?`;
  return known.length > 16 ? `The nearest is ${guess}.` : `Use one of: ${known.join(", ")}.`;
}

class Explainer {
  constructor(
    private readonly schema: z.ZodType,
    private readonly input: unknown,
  ) {}

  explain(issue: z.core.$ZodIssue, parent: Path): InputIssue[] {
    const path = [...parent, ...(issue.path as Path)];
    const value = path.reduce(fieldOf, this.input);
    const fault = (message: string, remedy: string): InputIssue[] => [{ path, value, message, remedy }];
    switch (issue.code) {
      case "unrecognized_keys": {
        const known = fieldNames(this.schema, path, this.input);
        return issue.keys.slice(0, MOST_ISSUES).map((key) => ({
          path: [...path, key],
          message: "is not a known field",
          remedy: suggest(key, known),
        }));
      }
      case "invalid_type": {
        const wanted = TYPE_NAMES[issue.expected] ?? issue.expected;
        if (value === undefined) return fault("is missing", `Add it, as ${wanted}.`);
        if (issue.expected === "string" && typeof value === "number")
          return fault("must be text", "Put it in quotes.");
        return fault(`must be ${wanted}`, `Replace it with ${wanted}.`);
      }
      case "too_small":
        if (issue.origin === "array" || issue.origin === "string") return fault("is empty", "Fill it in.");
        return fault(
          `must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}`,
          "Use a larger number.",
        );
      case "too_big": {
        const most = issue.maximum.toLocaleString("en-US");
        if (issue.origin === "array" || issue.origin === "string")
          return fault(`is longer than the limit of ${most}`, "Shorten it.");
        return fault(`must be ${issue.inclusive ? "at most" : "below"} ${most}`, "Use a smaller number.");
      }
      case "invalid_value":
        return fault(
          value === undefined ? "is missing" : "is not a known value",
          remedyFrom(value, issue.values),
        );
      case "invalid_union": {
        if ("options" in issue && Array.isArray(issue.options)) {
          return fault(
            value === undefined ? "is missing" : "is not a known type",
            remedyFrom(value, issue.options),
          );
        }
        // The branch that the user meant is the one that did not fail on the value's very type.
        const meant = issue.errors.find(
          (errors) => !errors.some((error) => WRONG_KIND.has(error.code) && error.path.length === 0),
        );
        return (meant ?? issue.errors[0] ?? []).flatMap((inner) => this.explain(inner, path));
      }
      case "custom":
        return fault(issue.message, issue.params?.remedy ?? "Correct it.");
      default:
        return fault(issue.message, "Correct it.");
    }
  }
}

function remedyFrom(value: unknown, allowed: readonly unknown[]): string {
  if (typeof value === "string" && typeof allowed[0] === "string") return suggest(value, allowed.map(String));
  return `Use ${allowed.map((option) => JSON.stringify(option)).join(" or ")}.`;
}

function fieldOf(parent: unknown, key: string | number): unknown {
  return typeof parent === "object" && parent !== null && Object.hasOwn(parent, key)
    ? (parent as Record<string, unknown>)[key]
    : undefined;
}

/** The fields that the schema allows at `path`. */
function fieldNames(schema: z.core.$ZodType, path: Path, value: unknown): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ("innerType" in def) return fieldNames(def.innerType, path, value);
  if (def.type === "union")
    return [...new Set(def.options.flatMap((option) => fieldNames(option, path, value)))];
  const [key, ...rest] = path;
  if (def.type === "array") return fieldNames(def.element, rest, fieldOf(value, key));
  if (def.type !== "object") return [];
  if (key !== undefined)
    return Object.hasOwn(def.shape, key) ? fieldNames(def.shape[key], rest, fieldOf(value, key)) : [];
  const tag = def.shape.type?._zod.values;
  return tag && !tag.has(fieldOf(value, "type") as string) ? [] : Object.keys(def.shape);
}
