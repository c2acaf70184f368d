import { createHash } from "node:crypto";
import { type Problem, parseProblem, parseWith } from "@skive/core";
import { parseSettings, type SolveSettings } from "@skive/saa";
import { z } from "zod";
import { release, solverVersion } from "./release.js";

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

/** A copy that JSON carries unchanged. JSON has no Infinity, but a job with no `timeLimit` means the same. */
export function asJson<Data>(data: Data): Data {
  return JSON.parse(
    JSON.stringify(data, (key, value) => (key === "timeLimit" && value === Infinity ? undefined : value)),
  );
}

/** Equal for equal jobs on the same code, so that work is never done or counted twice. */
export function jobId(job: Job): string {
  // GLPK is optional, so it is no part of the release, which machines with and without it share.
  const code = [release(), job.solver === "glpk" && solverVersion("glpk.js")];
  const digest = createHash("sha256").update(
    JSON.stringify([code, { ...job, settings: asJson(job.settings) }]),
  );
  return `job-${digest.digest("hex").slice(0, 32)}`;
}
