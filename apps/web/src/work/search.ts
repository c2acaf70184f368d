import type { Result } from "@skive/core";
import { DEFAULT_SETTINGS, type Progress } from "@skive/saa";
import { SALVAGE_RESULT } from "@skive/search/internal";
import { create } from "zustand";
import type { Question } from "../draft/check.js";
import { type TracePoint, tracePoint } from "../solving/plan.js";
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
  const isCurrent = (): boolean => useSearch.getState().job === job;
  let trace: TracePoint[] = [];
  const show = (result: Result): void =>
    useWork.setState({ plan: { began, question, result, trace: [...trace, tracePoint(result)] } });

  let latest: Progress | undefined;
  let shown: Progress | undefined;
  const onProgress = (progress: Progress): void => {
    latest = progress;
    trace.push(tracePoint(progress.result));
  };
  const redraw = setInterval(() => {
    if (!latest || latest === shown || !isCurrent()) return;
    shown = latest;
    useSearch.setState({ stage: latest.stage });
    show(latest.result);
  }, REDRAW_EVERY_MS);

  const { answer, fault } = await job.run<Progress, Result>({
    timeLimit: question.settings.timeLimit ?? DEFAULT_SETTINGS.timeLimit,
    start: (engine, report, pool) => engine.solve(question, report, pool),
    salvage: SALVAGE_RESULT,
    onProgress,
  });
  clearInterval(redraw);
  if (!isCurrent()) return;
  // A result loses its bound to a fault, so the chart must not go on showing one.
  if (answer?.stoppedBy === "fault") trace = trace.map((point) => ({ ...point, bound: null }));
  if (answer) show(answer);
  useSearch.setState({ job: undefined, fault });
}
