import type { Problem, Result } from "@skive/core";
import { resultText } from "@skive/io";
import { reasonToCut } from "@skive/io/internal";
import type { Progress } from "@skive/saa";
import { reportFailure } from "../exit/report-failure.js";
import { loadProblem } from "../files/load-problem.js";
import { writeOutput } from "../files/write-output.js";
import { print, printJson, reportStyle, warn } from "../terminal/streams.js";
import type { SolveFlags } from "./flags.js";
import { checkOutputs, type Output } from "./outputs.js";
import { progressText } from "./progress-text.js";

/** Everything about one `skive solve` but the search: what comes in, and where the answer goes. */
export class SolveJob {
  static async open(path: string, flags: SolveFlags): Promise<SolveJob> {
    const { problem, inputs, leftOut, readAs = [] } = await loadProblem(path, flags, !flags.json);
    return new SolveJob(problem, readAs, await checkOutputs(flags, inputs, leftOut), flags);
  }

  private constructor(
    readonly problem: Problem,
    private readonly readAs: string[],
    private readonly outputs: Output[],
    private readonly flags: SolveFlags,
  ) {}

  describe(progress: Progress): string {
    return progressText(this.problem, progress, this.flags.timeLimit);
  }

  /** Tries every destination even when one fails, so that a full disk does not lose the plan. */
  async deliver(result: Result): Promise<void> {
    const notes: (() => void)[] = [];
    for (const { path, needsPlan, render } of this.outputs) {
      try {
        const isWanted = !needsPlan || result.objective !== null;
        if (isWanted) await writeOutput(path, await render(this.problem, result, this.readAs));
        notes.push(() => warn(isWanted ? `Wrote ${path}.` : `${path} was not written, as there is no plan.`));
      } catch (error) {
        notes.push(() => reportFailure(error));
      }
    }
    try {
      await (this.flags.json ? printJson(result) : print(this.#report(result)));
    } catch (error) {
      warn(resultText(this.problem, result));
      notes.push(() => reportFailure(error));
    }
    // Below the report, where they are seen.
    for (const note of notes) note();
  }

  #report(result: Result): string {
    const reason = reasonToCut(this.problem, result);
    const notes = reason ? [`${reason} If you can cut your stock, add --cut.`] : [];
    return resultText(this.problem, result, { ...reportStyle(), readAs: this.readAs, notes });
  }
}
