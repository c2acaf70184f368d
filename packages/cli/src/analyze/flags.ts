import type { ProblemFlags } from "../flags/problem-flags.js";
import type { SearchFlags } from "../flags/search-flags.js";

export interface AnalyzeFlags extends ProblemFlags, SearchFlags {
  json?: boolean;
  cvar?: number;
}
