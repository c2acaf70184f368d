import type { MipSolver } from "@skive/solver-adapters";

/** A piece of work as plain data, which can be posted to a thread. */
export interface Task {
  name: string;
  input: unknown;
}

/** Runs tasks somewhere, by handing each to `runTask`. Where and in what order never changes a result. */
export interface Executor {
  run(task: Task, signal?: AbortSignal): Promise<unknown>;
}

/** A kind of task. `run` depends only on its input, which gives any deadline as a `Date.now()` value. */
export interface TaskKind<Input, Output> {
  name: string;
  run(input: Input, solver: MipSolver): Output;
}
