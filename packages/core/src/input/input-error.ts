/** One fault in what a user gave us. */
export interface InputIssue {
  /** The field, as keys from the top of the document: `["items", 3, "width"]`. */
  path: (string | number)[];
  /** Where a person finds it, such as `row 7, column "Width"`. The path is shown when there is none. */
  location?: string;
  /** What was found there. */
  value?: unknown;
  /** What is wrong, as a clause: "must be above 0". */
  message: string;
  /** What to do about it, as a sentence. */
  remedy: string;
}

const MOST_ISSUES_SHOWN = 100;
const LONGEST_VALUE_SHOWN = 60;

/** Bad input, with every fault that was found. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly issues: InputIssue[];
  /** The file's name, where there is one. */
  readonly source: string | undefined;

  constructor(issues: InputIssue[], source?: string) {
    const prefix = source === undefined ? "" : `${source}: `;
    const lines = issues.slice(0, MOST_ISSUES_SHOWN).map((issue) => prefix + describeIssue(issue));
    if (issues.length > lines.length) lines.push(`…and ${issues.length - lines.length} more.`);
    super(lines.join("\n"));
    this.issues = issues;
    this.source = source;
  }
}

/** One line with the place, the fault, the value and the remedy. */
function describeIssue(issue: InputIssue): string {
  const place = issue.location ?? describePath(issue.path);
  const found = issue.value === undefined ? "" : ` (found ${describeValue(issue.value)})`;
  return `${place && `${place}: `}${issue.message}${found}. ${issue.remedy}`;
}

function describePath(path: InputIssue["path"]): string {
  const steps = path.map((key) =>
    typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${describeValue(key)}]`,
  );
  return steps.join("").replace(/^\./, "");
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "a group of fields";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(
    value.length > LONGEST_VALUE_SHOWN ? `${value.slice(0, LONGEST_VALUE_SHOWN)}…` : value,
  );
}
