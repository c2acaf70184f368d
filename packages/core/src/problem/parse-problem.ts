import { InputError } from "../input/input-error.js";
import { parseWith } from "../input/parse-with.js";
import { inconsistencies } from "./consistency.js";
import { LIMITS } from "./limits.js";
import type { Problem } from "./problem.js";
import { problemSchema } from "./schema.js";

/** Checks plain data against the problem format. Throws an InputError with every fault; `source` names the file. */
export function parseProblem(input: unknown, source?: string): Problem {
  refuseOverlongLists(input, source);
  const problem = parseWith(problemSchema, input, source);
  const issues = [...inconsistencies(problem)];
  if (issues.length > 0) throw new InputError(issues, source);
  return problem;
}

/** Comes first, so that a huge file is refused without a look at each entry. */
function refuseOverlongLists(input: unknown, source?: string): void {
  for (const list of ["items", "products", "scenarios"] as const) {
    const value = (input as Partial<Problem> | null | undefined)?.[list];
    if (!Array.isArray(value) || value.length <= LIMITS[list]) continue;
    const message = `is over the limit of ${LIMITS[list].toLocaleString("en-US")} ${list}`;
    throw new InputError(
      [{ path: [list], value, message, remedy: "Merge some, or split the problem." }],
      source,
    );
  }
}
