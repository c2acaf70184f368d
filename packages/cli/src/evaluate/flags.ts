import type { ProblemFlags } from "../flags/problem-flags.js";

export interface EvaluateFlags extends ProblemFlags {
  json?: boolean;
}
