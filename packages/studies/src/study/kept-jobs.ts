import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { jobId } from "../jobs/job.js";
import { type Measures, measuresSchema } from "../jobs/measures.js";
import type { Study } from "./study.js";

/** A folder with one small file for each finished job, from which an interrupted study resumes. */
export class KeptJobs {
  #warned = false;

  /** A folder that cannot be written is told to `onWarning` once, and does not stop a study. */
  constructor(
    readonly folder: string,
    private readonly onWarning?: (message: string) => void,
  ) {}

  /** A file that is missing, or was cut off as it was written, means that the job is run again. */
  read(id: string): Measures | undefined {
    try {
      return measuresSchema.parse(JSON.parse(readFileSync(this.#file(id), "utf8")));
    } catch {
      return undefined;
    }
  }

  write(id: string, measures: Measures): void {
    this.#changing(() => {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(this.#file(id), JSON.stringify(measures));
    });
  }

  /** Call it once a study's rows are safely stored, or to start the study afresh. */
  discard(study: Study): void {
    this.#changing(() => {
      for (const { job } of study.trials) rmSync(this.#file(jobId(job)), { force: true });
    });
  }

  #file(id: string): string {
    return join(this.folder, `${id}.json`);
  }

  #changing(change: () => void): void {
    try {
      change();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!this.#warned)
        this.onWarning?.(
          `Cannot keep finished jobs in ${this.folder} (${code}), so the study cannot resume from there.`,
        );
      this.#warned = true;
    }
  }
}
