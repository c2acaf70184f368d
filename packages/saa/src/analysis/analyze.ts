import { type Analysis, goalOf, type Problem, parseProblem, parseWith, type Result } from "@skive/core";
import { refuseCutting } from "@skive/core/internal";
import { DEFAULT_SETTINGS, withDefaults } from "@skive/search/internal";
import { z } from "zod";
import { parseSettings, type SolveOptions } from "../solve/settings.js";
import { solve } from "../solve/solve.js";
import { planOnAverages } from "./averages.js";
import { costSpread } from "./cost-spread.js";
import { valueOfForesight } from "./foresight.js";
import { Inquiry, InquiryEnded } from "./inquiry.js";
import { worthBuying } from "./purchases.js";
import { jointTradeOff, setupTradeOff } from "./trade-offs.js";

/** `timeLimit` covers the whole analysis. */
export interface AnalyzeOptions
  extends Pick<SolveOptions, "solver" | "executor" | "signal" | "seed" | "timeLimit" | "gap"> {
  /** That of the CVaR; 0.95 unless given. */
  level?: number;
  /** A result of `solve` for this problem, which saves solving it again. A risk-averse one is not used. */
  result?: Result;
  onProgress?: (progress: AnalysisProgress) => void;
}

export interface AnalysisProgress {
  stage: string;
  /** Whole as far as it goes, so it can stand as the answer if the thread has to be ended. */
  analysis: Analysis;
}

interface Question {
  stage: string;
  /** Its claim on the time. */
  weight: number;
  run(inquiry: Inquiry): Promise<Partial<Analysis>>;
}

const PLAN_TIME_SHARE = 0.25;
const UNCERTAINTY_QUESTIONS: Question[] = [
  { stage: "planning on averages", weight: 2, run: planOnAverages },
  { stage: "planning with foresight", weight: 6, run: valueOfForesight },
];
const PLANT_QUESTIONS: Question[] = [
  { stage: "trying more stock", weight: 3, run: worthBuying },
  { stage: "trying fewer set-ups", weight: 2, run: setupTradeOff },
  { stage: "trying fewer joints", weight: 2, run: jointTradeOff },
];
const levelSchema = z.object({ level: z.number().min(0).lt(1).optional() });

/** What the uncertainty costs, and what would change the plan. Throws an InputError for a bad problem or options. */
export async function analyze(input: Problem, options: AnalyzeOptions): Promise<Analysis> {
  const began = Date.now();
  const { solver, executor, signal, onProgress, level, result, ...given } = options;
  const { seed, gap, timeLimit } = withDefaults(parseSettings(given), DEFAULT_SETTINGS);
  parseWith(levelSchema, { level });
  const problem = parseProblem(input);
  refuseCutting(problem, "analyze");
  const solving = { solver, executor, signal, seed, gap };
  const uncertain = goalOf(problem) === "least-cost";

  let findings: Partial<Analysis> = uncertain ? {} : { vss: 0, evpi: 0 };
  const analysisOf = (plan: Result, stoppedBy: Analysis["stoppedBy"]): Analysis => ({
    version: 1,
    goal: plan.goal,
    stoppedBy,
    vss: null,
    evpi: null,
    averages: null,
    foresight: null,
    spread: null,
    purchases: null,
    stockPrices: [],
    setups: [],
    joints: [],
    ...findings,
    plan,
    seconds: (Date.now() - began) / 1000,
  });
  const report = (stage: string, plan: Result): void =>
    onProgress?.({ stage, analysis: analysisOf(plan, "running") });
  const ending = (cutShort: boolean): Analysis["stoppedBy"] =>
    signal?.aborted ? "interrupt" : cutShort ? "time-limit" : "finished";

  const plan =
    result && !result.risk && result.objective !== null
      ? result
      : await solve(problem, {
          ...solving,
          timeLimit: timeLimit * PLAN_TIME_SHARE,
          onProgress: onProgress && ((progress) => report("finding the best plan", progress.result)),
        });
  const { objective } = plan;
  if (objective === null) return analysisOf(plan, ending(plan.stoppedBy === "time-limit"));
  findings.spread = costSpread(problem, plan.runs, { seed, level });

  const inquiry = new Inquiry(problem, { ...plan, objective }, solving, began + timeLimit * 1000);
  const questions = uncertain ? [...UNCERTAINTY_QUESTIONS, ...PLANT_QUESTIONS] : PLANT_QUESTIONS;
  try {
    for (const [n, { stage, weight, run }] of questions.entries()) {
      report(stage, plan);
      inquiry.beginQuestion(weight / questions.slice(n).reduce((sum, question) => sum + question.weight, 0));
      findings = { ...findings, ...(await run(inquiry)) };
    }
  } catch (error) {
    if (!(error instanceof InquiryEnded)) throw error;
    inquiry.cutShort = true;
  }
  return analysisOf(plan, ending(inquiry.cutShort || plan.stoppedBy === "time-limit"));
}
