import type { Problem } from "@skive/core";
import type { TwoPhaseSettings } from "@skive/saa";
import type { Job } from "../jobs/job.js";
import type { Chart, Labels } from "../study/study.js";

/** One of the paper's experiments. */
export interface Experiment {
  /** How many seeds each setting is run with. */
  runs: { full: number; quick: number };
  design(problem: Problem, options: { quick: boolean; seed: number }): Design;
}

export interface Design {
  description: string;
  settings: Setting[];
  charts: Chart[];
}

export interface Setting extends Omit<Job, "solver"> {
  labels: Labels;
}

const PAPER: TwoPhaseSettings = { replications: 30, sampleSize: 100, referenceSize: 400 };
const QUICK: TwoPhaseSettings = { replications: 2, sampleSize: 20, referenceSize: 100, iterations: 10 };

export function baseSettings(quick: boolean): TwoPhaseSettings {
  return quick ? QUICK : PAPER;
}

export function twoPhaseSetting(labels: Labels, problem: Problem, twoPhase: TwoPhaseSettings): Setting {
  return { labels, problem, settings: { method: "two-phase", twoPhase } };
}

export function describeSizes({ replications, sampleSize, referenceSize }: TwoPhaseSettings): string {
  return `M = ${replications}, N = ${sampleSize} and N′ = ${referenceSize}`;
}
