export { analyzeOnThreads, type ThreadedAnalyzeOptions } from "./analyze-on-threads.js";
export { solveOnThreads, type ThreadedSolveOptions } from "./solve-on-threads.js";
export { createThreadExecutor, type ThreadExecutor } from "./thread-executor.js";
export type { ThreadOptions } from "./threads.js";
