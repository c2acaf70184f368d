// For Skive's own packages. Nothing here is offered to other programs, and any of it may change.
export { readRoot } from "./least-cost/bound/root.js";
export * from "./loop/generate-columns.js";
export { boundByColumns, columnGenerationTasks, searchByColumns } from "./solve.js";
