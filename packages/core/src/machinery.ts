// What a method is built from. These are released and stay, but new machinery belongs in internal.ts.
export { leastPassing } from "./distributions/bisection.js";
export { studentMultiplier } from "./distributions/law-of.js";
export { parseWith, suggest } from "./input/parse-with.js";
export * from "./instance/instance.js";
export * from "./patterns/enumerate.js";
export * from "./patterns/pattern.js";
export * from "./plan/lots.js";
export { CoverPricer } from "./pricing/best-ratio/cover-pricer.js";
export type {
  CheapestCovers,
  Cover,
  PricingQuery,
  SubsetCharge,
} from "./pricing/best-ratio/pricing-query.js";
export * from "./pricing/cheapest-run/pricer.js";
export { fromMillionths, greatestCommonDivisor, toMillionths } from "./problem/exact-width.js";
export * from "./random/random-stream.js";
export type { CostCurve, Coupling, RiskAversion, SecondStage } from "./recourse/second-stage.js";
export { createSecondStage, type SecondStageOptions, secondStageCost } from "./recourse/second-stage.js";
export { conditionalValueAtRisk, outcomeCosts } from "./recourse/tail-risk.js";
export { obstacleTo } from "./result/obstacles.js";
