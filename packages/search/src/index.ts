export { relativeGap } from "./incumbent/gap.js";
export type { Progress } from "./search/options.js";
export type { Executor, Task } from "./tasks/executor.js";
