export {
  analyzeOnThreads,
  exportOnThreads,
  solveOnThreads,
  type ThreadedAnalyzeOptions,
  type ThreadedExportOptions,
  type ThreadedSolveOptions,
} from "./on-threads.js";
export { createThreadExecutor, type ThreadExecutor } from "./thread-executor.js";
export type { ThreadOptions } from "./threads.js";
