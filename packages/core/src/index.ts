export * from "./covering/index.js";
export { leastPassing } from "./distributions/bisection.js";
export type { Atoms, Law } from "./distributions/law.js";
export { demandLaw, studentMultiplier, yieldLaw } from "./distributions/law-of.js";
export { InputError, type InputIssue } from "./input/input-error.js";
export { parseWith, suggest } from "./input/parse-with.js";
export * from "./instance/instance.js";
export * from "./patterns/enumerate.js";
export * from "./patterns/pattern.js";
export * from "./plan/causes.js";
export * from "./plan/evaluate.js";
export * from "./plan/lots.js";
export * from "./plan/parse-plan.js";
export type * from "./plan/plan.js";
export * from "./pricing/pricer.js";
export { LIMITS } from "./problem/limits.js";
export { parseProblem } from "./problem/parse-problem.js";
export * from "./problem/problem.js";
export { problemJsonSchema } from "./problem/schema.js";
export * from "./random/random-stream.js";
export type { Outlook } from "./recourse/outlook.js";
export { productOutlooks } from "./recourse/product-outlooks.js";
export {
  type CostCurve,
  type Coupling,
  createSecondStage,
  type RiskAversion,
  type SecondStage,
  type SecondStageOptions,
  secondStageCost,
} from "./recourse/second-stage.js";
export { conditionalValueAtRisk, outcomeCosts } from "./recourse/tail-risk.js";
export type * from "./result/analysis.js";
export type * from "./result/result.js";
export type * from "./result/saa-report.js";
export * from "./sampling/sample.js";
export * from "./sampling/schemes.js";
export { fromMillionths, greatestCommonDivisor, toMillionths } from "./widths/exact-width.js";
