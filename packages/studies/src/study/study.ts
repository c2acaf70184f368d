import type { Job } from "../jobs/job.js";
import type { Measures } from "../jobs/measures.js";

/** An experiment, as plain data. */
export interface Study {
  name: string;
  /** What is varied and what is held, in a sentence or two. */
  description: string;
  /** One for each row, in the rows' order. */
  trials: Trial[];
  charts: Chart[];
}

export interface Trial {
  /** Trials with the same labels are runs of one setting, and differ only in their seed. */
  labels: Labels;
  job: Job;
}

export type Labels = Record<string, string | number>;

/** A measure against a label, drawn for each run with the mean of each setting. */
export interface Chart {
  title: string;
  x: string;
  y: keyof Measures;
  /** The label that colours the runs. */
  series?: string;
  /** Draw only the rows with these labels. */
  only?: Labels;
}

export type Cell = string | number | null;

/** A trial's labels, its seed and its measures. `error` says why its job failed. */
export type Row = Record<string, Cell> & Measures & { seed: number; error: string | null };

export interface StudyResult {
  version: 1;
  name: string;
  description: string;
  /** After an interrupt, `rows` has only the trials that had finished. */
  stoppedBy: "finished" | "interrupt";
  /** The names of the labels. */
  labels: string[];
  rows: Row[];
  /** For each setting: its labels, then the statistics of its runs. */
  summary: Record<string, Cell>[];
  charts: Chart[];
}
