// For Skive's own packages. Nothing here is offered to other programs, and any of it may change.
export * from "./incumbent/gap.js";
export * from "./incumbent/incumbent.js";
export * from "./joining/joining-search.js";
export * from "./pool/compact-program.js";
export * from "./pool/coupling-cuts.js";
export * from "./pool/first-stage.js";
export * from "./pool/linear-model.js";
export * from "./pool/plan-values.js";
export * from "./pool/solve-pool.js";
export * from "./pool/underestimate.js";
export * from "./search/options.js";
export * from "./search/search.js";
export * from "./search/settings-schema.js";
export type { WrittenPlan } from "./search/verified.js";
export * from "./stopping/clock.js";
export * from "./supervision/salvage.js";
export * from "./supervision/supervise.js";
export * from "./tasks/executor.js";
