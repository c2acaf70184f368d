import type { Problem } from "@skive/core";
import type { Order } from "./messages.js";
import { SupervisedThread } from "./supervised-thread.js";
import { type ThreadOptions, threadCount } from "./threads.js";

/** How long after its deadline a search may take to stop by itself. */
const GRACE_MS = 400;
/** How long after a search begins its signal may have to wait, while the only plan is to make nothing. */
const FIRST_PLAN_MS = 1200;

export interface SupervisedOptions<Progress> extends ThreadOptions {
  /** Ends the search with the best answer so far: at once, or within about a second while there is no plan yet. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Told why, when a failed solver or thread makes `stoppedBy` "fault". */
  onFault?: (error: Error) => void;
}

export type Cut = "time-limit" | "interrupt" | "fault";

export interface Job<Progress, Answer> {
  name: Order["job"];
  problem: Problem | Promise<Problem>;
  hasRuns(progress: Progress): boolean;
  /** Makes an answer out of the last progress report, which was sent `secondsAgo`. */
  salvage(progress: Progress, cut: Cut, secondsAgo: number): Answer;
}

/**
 * Runs a job on a thread that can be ended even inside a solver call. A cut waits for the thread's first report,
 * so that there is something to salvage; a fault before that report is thrown.
 */
export async function supervise<Progress, Answer>(
  job: Job<Progress, Answer>,
  options: SupervisedOptions<Progress> & { timeLimit?: number },
): Promise<Answer> {
  const { solverUrl, threads, signal, onProgress, onFault, ...settings } = options;
  const began = Date.now();
  const thread = new SupervisedThread<Progress, Answer>(String(solverUrl), threadCount(options));
  const ended = new AbortController();
  try {
    // These load zod, so they wait until the thread is on its way.
    const [problem, { InputError }, { DEFAULT_SETTINGS }, { parseSettings }] = await Promise.all([
      job.problem,
      import("@skive/core"),
      import("@skive/search/internal"),
      import("../solve/settings.js"),
    ]);
    const { timeLimit = DEFAULT_SETTINGS.timeLimit } = parseSettings({ timeLimit: settings.timeLimit });
    const deadline = began + timeLimit * 1000;
    thread.send({ job: job.name, problem, settings, deadline });
    let last: { progress: Progress; sentAt: number } | undefined;
    let cutAt: number | undefined;
    let patientSignal: AbortSignal | undefined;
    for (;;) {
      const report = await (last
        ? thread.next(cutAt, job.hasRuns(last.progress) ? signal : patientSignal)
        : thread.next());
      if (report?.kind === "answer") return report.answer;
      if (report?.kind === "progress") {
        // When start-up has used up a short limit, the search still gets its grace to make a first plan.
        cutAt ??= Math.max(deadline, report.sentAt) + GRACE_MS;
        patientSignal ??= signal && notBefore(report.sentAt + FIRST_PLAN_MS, signal, ended.signal);
        last = report;
        onProgress?.(report.progress);
        continue;
      }
      if (report?.kind === "refusal") throw new InputError(report.issues, report.source);
      if (!last) throw report?.error;
      if (report) onFault?.(report.error);
      const cut = report ? "fault" : signal?.aborted ? "interrupt" : "time-limit";
      return job.salvage(last.progress, cut, (Date.now() - last.sentAt) / 1000);
    }
  } finally {
    ended.abort();
    await thread.end();
  }
}

/** Follows a signal until `ended`, but fires no sooner than a `Date.now()` value. */
function notBefore(time: number, signal: AbortSignal, ended: AbortSignal): AbortSignal {
  const follower = new AbortController();
  setTimeout(() => {
    if (signal.aborted) follower.abort();
    else signal.addEventListener("abort", () => follower.abort(), { signal: ended });
  }, time - Date.now()).unref();
  return follower.signal;
}
