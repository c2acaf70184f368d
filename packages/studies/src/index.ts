export { PAPER_STUDIES, type PaperStudyOptions, paperStudy } from "./experiments/paper-study.js";
export type { Job, SolverName } from "./jobs/job.js";
export type { Measures, Outcome } from "./jobs/measures.js";
export type { JobRunner } from "./jobs/runner.js";
export { threadRunner } from "./jobs/thread-runner.js";
export { KeptJobs } from "./study/kept-jobs.js";
export { runStudy, type StudyOptions, type StudyProgress } from "./study/run-study.js";
export type * from "./study/study.js";
export { type StudyFileOptions, studyFromFile } from "./study/study-file.js";
