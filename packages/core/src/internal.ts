// For Skive's own packages. Nothing here is offered to other programs, and any of it may change.
export * from "./arithmetic/lists.js";
export * from "./instance/materials.js";
export * from "./instance/rules.js";
export * from "./patterns/column.js";
export * from "./plan/total-costs.js";
export { refuseCutting } from "./problem/cutting-rules.js";
export { valueStep } from "./problem/exact-width.js";
export { recourseCost } from "./recourse/outlook.js";
export { outputStage, type Plane, recourseStage } from "./recourse/second-stage.js";
