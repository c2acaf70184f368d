import type { Result } from "@skive/core";
import { DEFAULT_SETTINGS, type Progress } from "@skive/saa";
import { proxy } from "comlink";
import { create } from "zustand";
import type { Question } from "../draft/check.js";
import { endedBy, type TracePoint, tracePoint } from "../solving/plan.js";
import { taskPool } from "../solving/task-pool.js";
import { WatchedJob } from "../solving/watched-job.js";
import { questionOrFirstFault, useWork } from "./work.js";

/** A search can report hundreds of times a second. */
const REDRAW_EVERY_MS = 300;

interface SearchState {
  /** Undefined when no search is under way. */
  job: WatchedJob | undefined;
  stage: string;
  /** What went wrong in the last search. */
  fault: string | undefined;
}

export const useSearch = create<SearchState>(() => ({ job: undefined, stage: "", fault: undefined }));

export function startSearch(): void {
  const question = questionOrFirstFault();
  if (question) search(question);
}

/** Keeps the best plan so far. */
export function stopSearch(): void {
  useSearch.getState().job?.stop();
}

/** Keeps nothing more from the search. */
export function abandonSearch(): void {
  stopSearch();
  useSearch.setState({ job: undefined, fault: undefined });
}

async function search(question: Question): Promise<void> {
  abandonSearch();
  const job = new WatchedJob();
  useSearch.setState({ job, stage: "loading the solver" });
  const began = Date.now();
  const trace: TracePoint[] = [];
  const show = (result: Result): void =>
    useWork.setState({ plan: { began, question, result, trace: [...trace, tracePoint(result)] } });

  let latest: Progress | undefined;
  let shown: Progress | undefined;
  const onProgress = (progress: Progress): void => {
    latest = progress;
    trace.push(tracePoint(progress.result));
  };
  const redraw = setInterval(() => {
    if (!latest || latest === shown || job.signal.aborted) return;
    shown = latest;
    useSearch.setState({ stage: latest.stage });
    show(latest.result);
  }, REDRAW_EVERY_MS);

  const ending = await job.run(question.settings.timeLimit ?? DEFAULT_SETTINGS.timeLimit, (engine) =>
    engine.solve(question, proxy(onProgress), taskPool(job.signal)),
  );
  clearInterval(redraw);
  if (useSearch.getState().job !== job) return;
  if (ending.stoppedBy === "itself") show(ending.output);
  else if (latest) show(endedBy(ending.stoppedBy, latest.result, job.seconds));
  const tooSoon =
    !latest && ending.stoppedBy === "time-limit" ? "The time limit came before any plan." : undefined;
  useSearch.setState({ job: undefined, fault: ending.stoppedBy === "fault" ? ending.message : tooSoon });
}
