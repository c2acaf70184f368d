import { InputError } from "../input/input-error.js";
import { parseWith } from "../input/parse-with.js";
import { inconsistencies } from "./consistency.js";
import { cuttingInconsistencies } from "./cutting-rules.js";
import { LIMITS } from "./limits.js";
import type { Problem } from "./problem.js";
import { problemSchema } from "./schema.js";

/** Checks plain data against the problem format. Throws an InputError with every fault; `source` names the file. */
export function parseProblem(input: unknown, source?: string): Problem {
  refuseOverlongLists(input, source);
  const problem = parseWith(problemSchema, input, source);
  const issues = [...inconsistencies(problem), ...cuttingInconsistencies(problem)];
  if (issues.length > 0) throw new InputError(issues, source);
  return problem;
}

/** Comes first, so that a huge file is refused without a look at each entry. */
function refuseOverlongLists(input: unknown, source?: string): void {
  const problem = input as Partial<Problem> | null | undefined;
  const limits = { ...LIMITS, ...(problem?.cutting && LIMITS.cutting) };
  for (const list of ["items", "products", "scenarios"] as const) {
    const value = problem?.[list];
    if (!Array.isArray(value) || value.length <= limits[list]) continue;
    const message = `is over the limit of ${limits[list].toLocaleString("en-US")} ${list}`;
    throw new InputError(
      [{ path: [list], value, message, remedy: "Merge some, or split the problem." }],
      source,
    );
  }
}
