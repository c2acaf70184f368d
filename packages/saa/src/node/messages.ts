import type { MessagePort } from "node:worker_threads";
import type { InputIssue, Problem } from "@skive/core";

/** What a search thread is given at birth, so that it can load while the problem is still being read. */
export interface ThreadSetup {
  solverUrl: string;
  threads: number;
  port: MessagePort;
}

/** The one message that a search thread receives. */
export interface JobRequest {
  job: "solve" | "analyze" | "pool";
  problem: Problem;
  settings: object;
  /** As a `Date.now()` value. */
  deadline: number;
}

/** What it sends back: any number of progress reports, then one of the others. */
export type Report<Progress, Answer> =
  | { kind: "progress"; progress: Progress; sentAt: number }
  | { kind: "answer"; answer: Answer }
  | { kind: "refusal"; issues: InputIssue[]; source: string | undefined }
  | { kind: "fault"; error: Error };
