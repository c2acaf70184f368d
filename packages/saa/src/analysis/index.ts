export type * from "./analysis.js";
export { costCurves, type ProductCostCurve } from "./cost-curves.js";
export { type CostSpread, costSpread, type SpreadOptions } from "./cost-spread.js";
