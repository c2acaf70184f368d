export * from "./analysis/index.js";
export type { Executor, Task } from "./search/executor.js";
export type { Progress, SolveOptions } from "./search/options.js";
export { DEFAULT_SETTINGS, parseSettings, type SolveSettings } from "./search/settings.js";
export { solve } from "./solve.js";
export { runTask } from "./tasks.js";
export { meetTargets, type TargetOptions, type TargetResult } from "./two-phase/index.js";
export type { TwoPhaseSettings } from "./two-phase/settings.js";
