import { evaluatePlan } from "@skive/core";
import { evaluationText, formatNumber, readPlan } from "@skive/io";
import { EXIT, Failure } from "../errors/failure.js";
import { loadProblem } from "../files/load-problem.js";
import { readInput } from "../files/read-input.js";
import { print, printJson, reportStyle, warn } from "../terminal/streams.js";
import type { EvaluateFlags } from "./flags.js";

/** The accuracy that the result format promises for an objective. */
const OBJECTIVE_TOLERANCE = 1e-5;

export async function run(problemPath: string, resultPath: string, flags: EvaluateFlags): Promise<void> {
  const { problem } = await loadProblem(problemPath, flags);
  const file = await readInput(resultPath);
  const { runs, cuts, objective: stated } = await readPlan(file);
  const evaluation = evaluatePlan(problem, runs, cuts);
  const { objective, faults } = evaluation;

  if (flags.json) await printJson({ version: 1, valid: faults.length === 0, ...evaluation, runs, cuts });
  else await print(evaluationText(problem, { ...evaluation, runs, cuts }, reportStyle()));

  if (faults.length > 0) {
    const more = faults.length > 1 ? ` The report lists ${faults.length - 1} more.` : "";
    throw new Failure(`${file.name}: the plan is not valid. ${faults[0]}${more}`, EXIT.badInput);
  }
  if (
    typeof stated === "number" &&
    Math.abs(stated - objective) > OBJECTIVE_TOLERANCE * Math.max(1, objective)
  ) {
    warn(
      `${file.name} states an objective of ${formatNumber(stated, 4)}, but it is ${formatNumber(objective, 4)}.`,
    );
  }
}
