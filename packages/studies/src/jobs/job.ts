import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { type Problem, parseProblem, parseWith } from "@skive/core";
import { parseSettings, type SolveSettings } from "@skive/saa";
import { z } from "zod";

export const SOLVER_NAMES = ["highs", "glpk"] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];

/** One solve, as data alone. With no `timeLimit` it ends by counted work, so it gives the same plan anywhere. */
export interface Job {
  problem: Problem;
  settings: SolveSettings;
  solver: SolverName;
  /** Makes it the paper's deterministic model: the least cost of this many units of each product. */
  targets?: number[];
}

/** Other releases may give other plans, so their jobs and results are kept apart. */
export const RELEASE: string = createRequire(import.meta.url)("../../package.json").version;

const jobSchema = z.strictObject({
  problem: z.unknown(),
  settings: z.unknown(),
  solver: z.enum(SOLVER_NAMES),
  targets: z.array(z.number().int().min(0)).optional(),
});

/** Checks a job that came from outside. Throws an InputError. */
export function parseJob(input: unknown): Job {
  const { problem, settings, ...rest } = parseWith(jobSchema, input, "job");
  return {
    problem: parseProblem(problem, "job's problem"),
    settings: parseSettings(settings, "job's settings"),
    ...rest,
  };
}

/** Equal for equal jobs, so that work is never done or counted twice. */
export function jobId(job: Job): string {
  const digest = createHash("sha256").update(JSON.stringify([RELEASE, job]));
  return `job-${digest.digest("hex").slice(0, 32)}`;
}
