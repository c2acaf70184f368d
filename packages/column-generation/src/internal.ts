// For Skive's own packages. Nothing here is offered to other programs, and any of it may change.
export { bestQuantity } from "./least-cost/bound/duals.js";
export { QuantityCosts } from "./least-cost/bound/quantity-costs.js";
export { readRoot } from "./least-cost/bound/root.js";
export { costAt, type Sketch, sketch } from "./least-cost/plan/sketch.js";
export * from "./loop/generate-columns.js";
export { offWhole, WHOLE_TOLERANCE } from "./loop/rounding.js";
export * from "./loop/tracked-columns.js";
export type { Steps } from "./max-output/nodes/context.js";
export * from "./max-output/relaxation/cuts.js";
export { boundByColumns, columnGenerationTasks, searchByColumns } from "./solve.js";
