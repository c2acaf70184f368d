import type { Analysis, Pattern, Problem, Result } from "@skive/core";
import type { Progress } from "@skive/search";
import type { JoiningSearch, Salvage } from "@skive/search/internal";
import type { AnalysisProgress, AnalyzeOptions } from "../analysis/analyze.js";
import type { ExportedModel, ExportOptions } from "../export/export-model.js";
import type { SolveSettings } from "../solve/settings.js";
import type { JobRequest } from "./messages.js";
import { SupervisedThread } from "./supervised-thread.js";
import { type ThreadOptions, threadCount } from "./threads.js";

export interface SupervisedOptions<Progress> extends ThreadOptions {
  /** Ends the search with the best answer so far: at once, or within about a second while there is no plan yet. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Told why, when a failed solver or thread makes `stoppedBy` "fault". */
  onFault?: (error: Error) => void;
}

export type ThreadedSolveOptions = SolveSettings & SupervisedOptions<Progress>;
export type ThreadedAnalyzeOptions = Omit<AnalyzeOptions, "solver" | "executor" | "signal" | "onProgress"> &
  SupervisedOptions<AnalysisProgress>;
export type ThreadedExportOptions = Omit<ExportOptions, "solver"> & Pick<ThreadOptions, "solverUrl">;

/**
 * As `solve`, but off the caller's thread, so the time limit and the signal hold even inside a solver call, and a
 * solver or thread that fails leaves the best plan. Given a promise, it starts up while the problem is being read.
 */
export function solveOnThreads(
  problem: Problem | Promise<Problem>,
  options: ThreadedSolveOptions,
): Promise<Result> {
  return onThreads("solve", problem, options, (policy) => policy.SALVAGE_RESULT);
}

/** As `analyze`, with the guarantees of `solveOnThreads`. */
export function analyzeOnThreads(
  problem: Problem | Promise<Problem>,
  options: ThreadedAnalyzeOptions,
): Promise<Analysis> {
  return onThreads("analyze", problem, options, (policy) => policy.SALVAGE_ANALYSIS);
}

/** As `exportModel`, but the time limit and the signal hold even inside a solver call. The pool so far then stands. */
export async function exportOnThreads(
  problem: Problem,
  { solverUrl, ...options }: ThreadedExportOptions,
): Promise<ExportedModel> {
  const began = Date.now();
  const [{ exportWith }, { SALVAGE_POOL }, { loadSolverAt }] = await Promise.all([
    import("../export/export-model.js"),
    import("../export/pool.js"),
    import("./load-solver.js"),
  ]);
  const { signal, seed, gap, risk } = options;
  const onFault = (error: Error): never => {
    throw error;
  };
  const settings = { seed, gap, risk, solverUrl, threads: 1, signal, onFault };
  const generate = (search: JoiningSearch): Promise<Pattern[]> => {
    const timeLimit = Math.max(0, search.settings.timeLimit - (Date.now() - began) / 1000);
    return onThreads("pool", search.problem, { ...settings, timeLimit }, () => SALVAGE_POOL);
  };
  return exportWith(generate, problem, { ...options, solver: await loadSolverAt(String(solverUrl)) });
}

async function onThreads<Progress, Answer>(
  job: JobRequest["job"],
  reading: Problem | Promise<Problem>,
  options: SupervisedOptions<Progress> & { timeLimit?: number },
  salvageFrom: (policy: typeof import("@skive/search/internal")) => Salvage<NoInfer<Progress>, Answer>,
): Promise<Answer> {
  const { solverUrl, threads, signal, onProgress, onFault, ...settings } = options;
  const began = Date.now();
  const thread = new SupervisedThread<Progress, Answer>(String(solverUrl), threadCount(options));
  try {
    // These load zod, so they wait until the thread is on its way.
    const [problem, policy, { parseSettings }] = await Promise.all([
      reading,
      import("@skive/search/internal"),
      import("../solve/settings.js"),
    ]);
    const { timeLimit = policy.DEFAULT_SETTINGS.timeLimit } = parseSettings({
      timeLimit: settings.timeLimit,
    });
    const deadline = began + timeLimit * 1000;
    const transport = thread.transportOf({ job, problem, settings, deadline });
    return await policy.supervise(transport, {
      salvage: salvageFrom(policy),
      deadline,
      signal,
      onProgress,
      onFault,
    });
  } finally {
    await thread.end();
  }
}
