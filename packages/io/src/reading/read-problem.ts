import { type Problem, parsePlan, parseProblem, type StatedPlan } from "@skive/core";
import { fileError, type InputFile } from "../files/input-file.js";
import { openFile, readData } from "../files/open.js";
import { settleInSettings } from "../tables/decimal-mark.js";
import { Findings } from "../tables/findings.js";
import { findHistory } from "../tables/history-table.js";
import { typedEntries } from "../tables/settings-table.js";
import { terminalSafe } from "../wording/safe-text.js";
import { applySettings } from "./apply-settings.js";
import type { Reading } from "./assemble.js";
import { switchCutting } from "./cutting.js";
import { ProblemDraft } from "./draft.js";
import { fromGrids } from "./from-grids.js";
import type { ReadOptions } from "./read-options.js";
import { fromResearchFile } from "./research.js";
import { addScenarios } from "./scenarios.js";
import { gridsOf, openTable } from "./table-files.js";

/** Reads a problem from any supported file. Throws an InputError with every fault that it finds. */
export async function readProblem(file: InputFile, options: ReadOptions = {}): Promise<Reading> {
  const findings = new Findings(options);
  const { name } = file;
  const content = await openFile(file);
  if (options.sheet !== undefined && !("sheets" in content))
    throw fileError(name, "is not a workbook, so it has no sheets", `Leave out ${findings.option("sheet")}.`);
  const instance = "text" in content && fromResearchFile(content.text, name, options, findings);
  if (instance) return fromData(instance, name, options, findings);
  if ((options.instance ?? 1) !== 1)
    throw fileError(name, "holds only one problem", `Leave out ${findings.option("instance")}.`);
  if ("data" in content) return fromData(content.data, name, options, findings);
  return fromGrids(gridsOf(content, name, findings), options, findings);
}

/** The plan in a result file, from this program or any other. */
export async function readPlan(file: InputFile): Promise<StatedPlan> {
  return parsePlan(await readData(file), terminalSafe(file.name));
}

async function fromData(
  data: unknown,
  name: string,
  options: ReadOptions,
  findings: Findings,
): Promise<Reading> {
  const source = terminalSafe(name);
  const overrides = typedEntries(options.overrides ?? {}, findings);
  if (options.products || overrides.some(({ key }) => key === "target")) {
    const option = findings.option(options.products ? "products" : "target");
    throw fileError(name, "is a whole problem, with its own products", `Leave out ${option}.`);
  }
  if (!canBeAmended(data) || (overrides.length === 0 && !options.history))
    return { problem: parseProblem(data, source), notices: findings.notices };

  const draft = new ProblemDraft(data, findings);
  switchCutting(draft, [overrides]);
  applySettings(draft, overrides, settleInSettings(overrides, [], findings), true);
  draft.settleUnits(true);
  if (options.history) {
    const grid = await openTable(options.history, "history", findings);
    addScenarios(draft, findHistory(grid, data.products, findings));
  }
  // So far the faults lie in the options and the history, not in this file.
  findings.throwIfAny();
  return { problem: draft.finish(source), notices: findings.notices };
}

/** Enough of a problem to take options. It need not be valid yet, since they may supply what it lacks. */
function canBeAmended(data: unknown): data is Problem {
  const { products, costs = {}, cutting = {}, display = {} } = Object(data);
  const isGroup = (value: unknown): boolean => typeof value === "object" && value !== null;
  return (
    Array.isArray(products) &&
    products.every((product) => typeof product?.id === "string") &&
    [costs, cutting, display].every(isGroup)
  );
}
