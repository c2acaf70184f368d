import { InputError, type InputIssue, type Problem, parseProblem, parseWith } from "@skive/core";
import { DEFAULT_SETTINGS, parseSettings } from "@skive/saa";
import { z } from "zod";
import { asJson, type Job, SOLVER_NAMES, type SolverName } from "../jobs/job.js";
import { type SeedOptions, seedsOf } from "./seeds.js";
import type { Chart, Labels, Study } from "./study.js";

/** `seed` or `runs` replaces the file's seeds. */
export interface StudyFileOptions extends SeedOptions {
  /** The file's name, for errors, and the study's own when it gives none. */
  source?: string;
  /** Reads a problem that the file names by its path. */
  loadProblem?: (path: string) => Promise<Problem>;
  /** For the jobs to which the file gives none. */
  solver?: SolverName;
}

type Fields = Record<string, unknown>;

const MOST_TRIALS = 100_000;

const fileSchema = z.strictObject({
  version: z.literal(1).optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  problems: z.array(z.unknown()).min(1),
  options: z.record(z.string(), z.unknown()).optional(),
  grid: z.record(z.string(), z.array(z.unknown()).min(1)).optional(),
  seeds: z.array(z.number().int()).min(1).optional(),
});

/** The study of every problem with every point of the grid and every seed. Throws an InputError. */
export async function studyFromFile(input: unknown, options: StudyFileOptions = {}): Promise<Study> {
  const { source, seed, runs, solver } = options;
  const file = parseWith(fileSchema, input, source);
  const axes = Object.entries(file.grid ?? {});
  const listed = [...new Set(file.seeds ?? [DEFAULT_SETTINGS.seed])];
  const seeds =
    (seed ?? runs) === undefined ? listed : seedsOf({ seed: seed ?? listed[0], runs }, listed.length);
  const size = axes.reduce((count, [, values]) => count * values.length, file.problems.length * seeds.length);
  if (size > MOST_TRIALS) {
    const message = `makes ${size.toLocaleString("en-US")} jobs, over the limit of ${MOST_TRIALS.toLocaleString("en-US")}`;
    throw new InputError([{ path: ["grid"], message, remedy: "Split the study." }], source);
  }

  const settings = gridPoints({ solver, ...file.options }, axes).map(({ labels, fields }) => ({
    labels,
    ...parseFields(fields, axes, source),
  }));
  const problems = await loadProblems(file.problems, options);
  return {
    name: file.name ?? source ?? "study",
    description: file.description ?? "Every problem with every setting of the grid and every seed.",
    trials: [...problems].flatMap(([name, problem]) =>
      settings.flatMap(({ labels, settings, solver }) =>
        seeds.map((seed) => ({
          labels: { problem: name, ...labels },
          job: { problem, settings: { ...settings, seed }, solver },
        })),
      ),
    ),
    charts: chartsOf([...problems.keys()], Object.keys(settings[0].labels)),
  };
}

function gridPoints(base: Fields, axes: [string, unknown[]][]): { labels: Labels; fields: Fields }[] {
  return axes.reduce(
    (points, [name, values]) =>
      points.flatMap(({ labels, fields }) =>
        values.map((value) => ({
          // "gap" is also the name of a measure.
          labels: { ...labels, [name === "gap" ? "gapAsked" : name]: labelOf(value) },
          fields: withField(fields, name.split("."), value),
        })),
      ),
    [{ labels: {}, fields: base }],
  );
}

function labelOf(value: unknown): string | number {
  if (value === null) return "default";
  if (value === Infinity) return "unlimited";
  return typeof value === "string" || typeof value === "number" ? value : JSON.stringify(value);
}

/** Null stands for the default. */
function withField(fields: Fields, [key, ...deeper]: string[], value: unknown): Fields {
  const inner = Object.hasOwn(fields, key) && typeof fields[key] === "object" ? (fields[key] as Fields) : {};
  return {
    ...fields,
    [key]: deeper.length > 0 ? withField(inner ?? {}, deeper, value) : (value ?? undefined),
  };
}

function parseFields(fields: Fields, axes: [string, unknown][], source?: string): Omit<Job, "problem"> {
  const { solver = "highs", ...settings } = fields;
  const inFile = (issue: InputIssue): InputIssue => {
    const name = issue.path.join(".");
    const axis = axes.find(([key]) => `${key}.`.startsWith(`${name}.`) || name.startsWith(`${key}.`));
    return { ...issue, path: axis ? ["grid", name] : ["options", ...issue.path] };
  };
  try {
    if ("seed" in settings)
      throw new InputError([
        { path: ["seed"], message: "is set by the study", remedy: 'List it under "seeds".' },
      ]);
    const choice = parseWith(z.object({ solver: z.enum(SOLVER_NAMES) }), { solver });
    return { settings: asJson(parseSettings(settings)), ...choice };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.issues.map(inFile), source) : error;
  }
}

/** By the name that each has in the rows. */
async function loadProblems(entries: unknown[], options: StudyFileOptions): Promise<Map<string, Problem>> {
  const problems = new Map<string, Problem>();
  for (const [n, entry] of entries.entries()) {
    const isPath = typeof entry === "string";
    const problem =
      isPath && options.loadProblem
        ? await options.loadProblem(entry)
        : parseProblem(entry, `${options.source ?? "study"}: problems[${n}]`);
    const name = isPath ? entry : (problem.name ?? `problem ${n + 1}`);
    problems.set(problems.has(name) ? `${name} (${n + 1})` : name, problem);
  }
  return problems;
}

/** Problems differ too much in size to share an axis, so each has its own charts. */
function chartsOf(problems: string[], [x, series]: string[]): Chart[] {
  const measures = [
    ["objective", "Objective"],
    ["seconds", "Time"],
  ] as const;
  if (x === undefined) return measures.map(([y, title]) => ({ title, x: "problem", y }));
  return problems.flatMap((problem) =>
    measures.map(([y, title]) => ({ title: `${title}: ${problem}`, x, y, series, only: { problem } })),
  );
}
