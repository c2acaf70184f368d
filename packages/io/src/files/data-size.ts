import { checkLimit } from "./input-file.js";

/** Counts the fields in parsed data, and stops at the limits: YAML aliases can make a small file vast or endless. */
export function countFields(data: unknown, source: string): number {
  let values = 0;
  let groups = 0;
  let fields = 0;
  const visit = (value: unknown, depth: number): void => {
    if (typeof value !== "object" || value === null) return;
    const children = Array.isArray(value) ? value : Object.values(value);
    values += children.length;
    if (children !== value) {
      checkLimit(source, "fields", children.length);
      fields += children.length;
    }
    checkLimit(source, "nesting", depth);
    checkLimit(source, "groups", ++groups);
    checkLimit(source, "values", values);
    for (const child of children) visit(child, depth + 1);
  };
  visit(data, 1);
  return fields;
}
