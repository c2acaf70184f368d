import {
  createSampler,
  createSecondStage,
  exactSample,
  goalOf,
  InputError,
  type InputIssue,
  type Pattern,
  type Problem,
  parseProblem,
  parseWith,
  randomStream,
  type Sample,
} from "@skive/core";
import { refuseCutting } from "@skive/core/internal";
import { JoiningSearch } from "@skive/search/internal";
import { z } from "zod";
import { parseSettings, type SolveOptions } from "../solve/settings.js";
import { extensiveModel } from "../two-phase/saa/extensive-form.js";
import { compactModel } from "./compact-model.js";
import { legend, quoted } from "./legend.js";
import { lpText } from "./lp-format.js";
import { mpsText } from "./mps-format.js";
import { allPatterns, generatedPatterns } from "./pool.js";

/** The solver, `timeLimit` and `gap` are used only when the patterns are too many to list. */
export interface ExportOptions
  extends Pick<SolveOptions, "solver" | "signal" | "seed" | "timeLimit" | "gap" | "risk"> {
  format: "lp" | "mps";
  /** Compact unless given, or unless `risk` or `sampleSize` calls for the paper's extensive form. */
  form?: "compact" | "extensive";
  /** Outcomes to draw. Unless given: the scenario table, or else 100, or with `risk` those of a risk-averse solve. */
  sampleSize?: number;
}

export interface ExportedModel {
  text: string;
  /** What the file holds and what its optimum means, in sentences. The file opens with them too. */
  notes: string[];
  patterns: number;
  /** When false, the file's optimum is the best of a generated pool, and no bound. */
  allPatterns: boolean;
  columns: number;
  rows: number;
}

const USUAL_SAMPLE_SIZE = 100;
const MOST_BALANCE_ROWS = 500_000;

const choicesSchema = z.object({
  format: z.enum(["lp", "mps"]),
  form: z.enum(["compact", "extensive"]).optional(),
  sampleSize: z.number().int().min(1).max(MOST_BALANCE_ROWS).optional(),
});

/** The model as a file for another solver. Throws an InputError for a bad problem or options. */
export function exportModel(input: Problem, options: ExportOptions): Promise<ExportedModel> {
  return exportWith(generatedPatterns, input, options);
}

/** `generate` is the only step that calls a solver. */
export async function exportWith(
  generate: (search: JoiningSearch) => Promise<Pattern[]>,
  input: Problem,
  options: ExportOptions,
): Promise<ExportedModel> {
  const { solver, signal, format, form, sampleSize, ...settings } = options;
  parseWith(choicesSchema, { format, form, sampleSize });
  parseSettings(settings);
  const problem = parseProblem(input);
  refuseCutting(problem, "export");
  const extensive = isExtensive(problem, options);
  const search = new JoiningSearch(problem, { ...settings, solver, signal });
  const { instance, secondStage, risk } = search;
  const hopeless = secondStage.curves.findIndex((curve) => curve.least === Infinity);
  if (hopeless >= 0)
    refuse(["products", hopeless, "serviceLevel"], "cannot be met by any quantity", "Lower it.");

  const outcomes = extensive ? outcomesFor(search, sampleSize) : undefined;
  const listed = allPatterns(instance);
  const pool = { instance, patterns: listed ?? (await generate(search)) };
  signal?.throwIfAborted();
  const sample = outcomes?.sample;
  const { curves } = createSecondStage(problem, instance, {
    outlooks: search.evaluator.outlooks,
    sample,
    risk: risk && sample && { ...risk, sample },
  });
  const first = sample ? extensiveModel(pool, curves, { problem, sample, risk }) : compactModel(pool, curves);

  const { model, setups } = first;
  const notes = [
    listed
      ? `It has all ${setups.length} patterns that a best plan could use, so its optimum is over all plans.`
      : `The patterns are too many to list. It has a generated pool of ${setups.length}, so its optimum holds for that pool only.`,
    objectiveNote(search, format, outcomes?.description),
  ];
  const title = `The skiving model${problem.name ? ` of ${quoted(problem.name)}` : ""}.`;
  const comments = [title, ...notes, ...legend(problem, first)];
  return {
    text:
      format === "lp" ? lpText(model, comments, instance.goal === "max-output") : mpsText(model, comments),
    notes,
    patterns: setups.length,
    allPatterns: listed !== undefined,
    columns: model.columns.length,
    rows: model.rows.length,
  };
}

function refuse(path: InputIssue["path"], message: string, remedy: string): never {
  throw new InputError([{ path, message, remedy }]);
}

function isExtensive(problem: Problem, options: ExportOptions): boolean {
  const reason = (["risk", "sampleSize"] as const).find((key) => options[key] !== undefined);
  if (reason && options.form === "compact")
    refuse([reason], "needs the extensive form", "Ask for that form.");
  const extensive = reason !== undefined || options.form === "extensive";
  if (extensive && goalOf(problem) === "max-output")
    refuse([reason ?? "form"], "needs a problem with demand", "Leave it out, or give the products a demand.");
  return extensive;
}

function outcomesFor(
  search: JoiningSearch,
  sampleSize: number | undefined,
): { sample: Sample; description: string } {
  const { problem, settings, risk } = search;
  const table = sampleSize === undefined ? exactSample(problem) : undefined;
  const own = table ?? (sampleSize === undefined ? risk?.sample : undefined);
  const count = own?.weights.length ?? sampleSize ?? USUAL_SAMPLE_SIZE;
  if (count * problem.products.length > MOST_BALANCE_ROWS) {
    const most = Math.floor(MOST_BALANCE_ROWS / problem.products.length);
    refuse(
      ["sampleSize"],
      `would be ${count} outcomes, too many for one file`,
      `Set it to ${most} or fewer.`,
    );
  }
  return {
    sample: own ?? createSampler(problem)(count, randomStream(settings.seed, "export")),
    description: table ? `the ${count} scenarios` : `a sample of ${count} outcomes (seed ${settings.seed})`,
  };
}

function objectiveNote(
  { instance, risk }: JoiningSearch,
  format: string,
  outcomes: string | undefined,
): string {
  if (instance.goal === "max-output")
    return format === "lp"
      ? "It maximises the output."
      : "MPS has no portable way to maximise, so it minimises minus the output.";
  if (!outcomes) return "It minimises the exact expected cost, in the compact form.";
  const cost = risk
    ? `a mix of mean cost and CVaR (level ${risk.level}, weight ${risk.weight})`
    : "mean cost";
  return `It minimises ${cost} over ${outcomes}, in the extensive form.`;
}
