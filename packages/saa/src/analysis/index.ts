export type { Analysis, CostSpread } from "@skive/core";
export { type AnalysisProgress, type AnalyzeOptions, analyze } from "./analyze.js";
export { costCurves, type ProductCostCurve } from "./cost-curves.js";
export { costSpread, type SpreadOptions } from "./cost-spread.js";
