import {
  type Instance,
  type Problem,
  parseProblem,
  parseWith,
  type Result,
  type StopReason,
} from "@skive/core";
import {
  JoiningSearch,
  type SearchOptions,
  searchSettingsSchema,
  type TaskKind,
} from "@skive/search/internal";
import { readRoot } from "./least-cost/bound/root.js";
import { rework } from "./least-cost/improve/rework.js";
import { diveShare } from "./least-cost/large/plan-in-shares.js";
import { searchLeastCost } from "./least-cost/search-least-cost.js";
import { planNeighbourhood } from "./max-output/large/neighbourhood-search.js";
import { boundMaxOutput, searchMaxOutput } from "./max-output/search-max-output.js";

export type ColumnGenerationOptions = Pick<
  SearchOptions,
  "solver" | "seed" | "timeLimit" | "gap" | "thorough" | "signal" | "onProgress"
>;

/** This method alone, on the caller's thread. `solve` in @skive/saa adds threads, risk, cutting and the other method. */
export async function solveByColumnGeneration(
  problem: Problem,
  options: ColumnGenerationOptions,
): Promise<Result> {
  const { seed, timeLimit, gap, thorough } = options;
  parseWith(searchSettingsSchema, { seed, timeLimit, gap, thorough });
  const search = new JoiningSearch(parseProblem(problem), options);
  search.offer([]);
  return search.result(search.stopReason === "proof" ? "proof" : await searchByColumns(search));
}

export function searchByColumns(search: JoiningSearch): Promise<StopReason> {
  return isClassic(search.instance) ? searchMaxOutput(search) : searchLeastCost(search);
}

/** Raises the search's bound, and offers no plan. */
export async function boundByColumns(search: JoiningSearch, deadline: number): Promise<void> {
  await (isClassic(search.instance) ? boundMaxOutput(search, deadline) : readRoot(search, deadline));
}

export const columnGenerationTasks: TaskKind<never, unknown>[] = [rework, diveShare, planNeighbourhood];

/** The max-output search knows only one material, and cannot weigh the price that a limit puts on set-ups. */
function isClassic({ goal, maxSetups, materials }: Instance): boolean {
  return goal === "max-output" && maxSetups === Infinity && !materials;
}
