import type { ExportOptions } from "@skive/saa";
import type { ProblemFlags } from "../flags/problem-flags.js";
import type { RiskFlags } from "../flags/risk-flags.js";
import type { SearchFlags } from "../flags/search-flags.js";

export interface ExportFlags extends ProblemFlags, SearchFlags, RiskFlags {
  out: string;
  form?: ExportOptions["form"];
  sampleSize?: number;
}
