import type { ProblemFlags } from "../flags/problem-flags.js";
import type { RiskFlags } from "../flags/risk-flags.js";
import type { SearchFlags } from "../flags/search-flags.js";
import type { MethodFlags } from "./method-flags.js";

export interface SolveFlags extends ProblemFlags, SearchFlags, RiskFlags, MethodFlags {
  json?: boolean;
  thorough?: boolean;
  out?: string[];
  leftovers?: string;
}
