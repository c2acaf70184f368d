// For Skive's own packages. Nothing here is offered to other programs, and any of it may change.
export { CuttingSearch } from "./job/cutting-search.js";
export { grainOf } from "./job/job.js";
export { cuttingTasks, searchCutting } from "./search-cutting.js";
