import { goalOf } from "@skive/core";
import { DEFAULT_SETTINGS } from "@skive/saa";
import { type Job, jobId } from "../jobs/job.js";
import { noMeasures, type Outcome } from "../jobs/measures.js";
import type { JobRunner } from "../jobs/runner.js";
import { threadRunner } from "../jobs/thread-runner.js";
import type { KeptJobs } from "./kept-jobs.js";
import type { Row, Study, StudyResult, Trial } from "./study.js";
import { summarise } from "./summary.js";

export interface StudyOptions {
  /** This machine's threads unless given. One that is given is the caller's to close. */
  runner?: JobRunner;
  /** Where finished jobs are kept, and looked for. */
  kept?: KeptJobs;
  /** Runs every job again, whatever `kept` or the runner still holds of it. */
  fresh?: boolean;
  /** Ends the study at once, with the rows that are finished. */
  signal?: AbortSignal;
  /** Called at the start and after each job. */
  onProgress?: (progress: StudyProgress) => void;
}

export interface StudyProgress {
  jobs: number;
  /** Counts the failed and the resumed too. */
  done: number;
  failed: number;
  /** Found finished in `kept`. */
  resumed: number;
  /** At the pace so far. Null until a job has finished. */
  secondsLeft: number | null;
}

/** Runs every trial. A job that keeps failing gives a row with an `error`, and the rest go on. */
export async function runStudy(study: Study, options: StudyOptions = {}): Promise<StudyResult> {
  const { runner = threadRunner(), kept, signal = new AbortController().signal, onProgress } = options;
  const ids = study.trials.map((trial) => jobId(trial.job));
  if (options.fresh) {
    kept?.discard(study);
    await runner.forget?.(ids);
  }
  const outcomes = new Map<string, Outcome>();
  const waiting = new Map<string, Job>();
  // Seed by seed, so that the pace so far is that of every setting, and an interrupt leaves some runs of each.
  const order = Array.from(ids.keys()).sort((a, b) => seedOf(study.trials[a]) - seedOf(study.trials[b]));
  for (const n of order) {
    const measures = kept?.read(ids[n]);
    if (measures) outcomes.set(ids[n], { measures });
    else waiting.set(ids[n], study.trials[n].job);
  }

  const began = performance.now();
  const [resumed, jobs] = [outcomes.size, outcomes.size + waiting.size];
  let failed = 0;
  const report = (): void => {
    const done = outcomes.size;
    const pace = (performance.now() - began) / 1000 / (done - resumed);
    onProgress?.({ jobs, done, failed, resumed, secondsLeft: done > resumed ? pace * (jobs - done) : null });
  };
  const record = (id: string, outcome: Outcome): void => {
    outcomes.set(id, outcome);
    if ("measures" in outcome) kept?.write(id, outcome.measures);
    else failed++;
    report();
  };

  try {
    report();
    await runner.run(waiting, record, signal);
    if (outcomes.size === jobs) await runner.forget?.([...outcomes.keys()]);
  } finally {
    if (!options.runner) await runner.close();
  }
  return resultOf(
    study,
    ids.map((id) => outcomes.get(id)),
  );
}

function seedOf({ job }: Trial): number {
  return job.settings.seed ?? DEFAULT_SETTINGS.seed;
}

function resultOf(
  { name, description, trials, charts }: Study,
  outcomes: (Outcome | undefined)[],
): StudyResult {
  const labels = [...new Set(trials.flatMap((trial) => Object.keys(trial.labels)))];
  const rows: Row[] = [];
  const outputRows = new Set<Row>();
  for (const [n, trial] of trials.entries()) {
    const outcome = outcomes[n];
    if (!outcome) continue;
    const figures =
      "error" in outcome ? { ...noMeasures(), ...outcome } : { ...outcome.measures, error: null };
    const row = { ...trial.labels, seed: seedOf(trial), ...figures };
    rows.push(row);
    if (goalOf(trial.job.problem) === "max-output") outputRows.add(row);
  }
  return {
    version: 1,
    name,
    description,
    stoppedBy: rows.length === trials.length ? "finished" : "interrupt",
    labels,
    rows,
    summary: summarise(rows, labels, (row) => outputRows.has(row)),
    charts,
  };
}
