import type { Analysis, CostSpread, Result } from "@skive/core";
import {
  analyze,
  costCurves,
  costSpread,
  type Executor,
  exportModel,
  type ProductCostCurve,
  type Progress,
  runTask,
  solve,
  type Task,
} from "@skive/saa";
import type { MipSolver } from "@skive/solver-adapters";
import { loadSolver } from "@skive/solver-adapters/highs";
import { expose } from "comlink";
import wasmUrl from "highs/runtime?url";
import type { Question } from "../draft/check.js";

/** Runs a task on another worker. */
export type TaskPool = (task: Task) => Promise<unknown>;

/** How a plan may turn out. */
export interface Outlook {
  curves: ProductCostCurve[];
  spread: CostSpread | null;
}

/** All the computing that the app asks for. It happens in workers, so the page never waits on it. */
export class Engine {
  #loading: Promise<MipSolver> | undefined;

  async warmUp(): Promise<void> {
    await this.#solver();
  }

  async solve(
    { problem, settings }: Question,
    onProgress: (progress: Progress) => void,
    pool: TaskPool | undefined,
  ): Promise<Result> {
    const executor = executorOn(pool);
    return solve(problem, { ...settings, solver: await this.#solver(), executor, onProgress });
  }

  async runTask(task: Task): Promise<unknown> {
    return runTask(task, await this.#solver());
  }

  async analyze(
    { problem, settings: { seed, timeLimit, risk } }: Question,
    result: Result,
    onProgress: (progress: { stage: string; analysis: Analysis }) => void,
    pool: TaskPool | undefined,
  ): Promise<Analysis> {
    const solver = await this.#solver();
    const executor = executorOn(pool);
    return analyze(problem, { solver, executor, result, seed, timeLimit, level: risk?.level, onProgress });
  }

  async exportModel(
    { problem, settings: { seed, timeLimit, risk } }: Question,
    format: "lp" | "mps",
  ): Promise<string> {
    const solver = await this.#solver();
    return (await exportModel(problem, { solver, format, seed, timeLimit, risk })).text;
  }

  outlook(
    { problem, settings: { seed, risk } }: Question,
    { runs, cuts }: Pick<Result, "runs" | "cuts">,
  ): Outlook {
    return {
      // A curve adds whole patterns to the plan, which a plan that cuts does not have.
      curves: problem.cutting ? [] : costCurves(problem, runs),
      spread: costSpread(problem, runs, { seed, level: risk?.level, cuts }),
    };
  }

  #solver(): Promise<MipSolver> {
    this.#loading ??= loadSolver({ wasmUrl });
    return this.#loading;
  }
}

/** Only the task is passed on, since a signal cannot be posted. */
function executorOn(pool: TaskPool | undefined): Executor | undefined {
  return pool && { run: (task) => pool(task) };
}

expose(new Engine());
