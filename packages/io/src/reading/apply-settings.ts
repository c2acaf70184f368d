import type { Problem } from "@skive/core";
import type { Settle } from "../cells/numeral.js";
import { CUTTING_SETTINGS, type SettingKey } from "../tables/settings.js";
import type { Entry } from "../tables/settings-table.js";
import type { ProblemDraft } from "./draft.js";

type Home = "problem" | "costs" | "cutting" | "display" | "products";

/** Where each setting goes, and its field there when that has another name. */
export const HOMES: Record<Exclude<SettingKey, "target" | "cut">, [home: Home, field?: string]> = {
  name: ["problem"],
  unit: ["problem"],
  currency: ["problem"],
  demand: ["products"],
  yield: ["problem"],
  productionCost: ["costs", "production"],
  setupCost: ["costs", "setup"],
  setupCostPerItem: ["costs", "setupPerItem"],
  jointCost: ["costs", "joint"],
  surplusCost: ["products"],
  shortageCost: ["products"],
  jointLoss: ["problem"],
  maxPieces: ["products"],
  maxWidth: ["products"],
  onHand: ["products"],
  serviceLevel: ["products"],
  maxSetups: ["problem"],
  allowOversize: ["problem"],
  kerf: ["cutting"],
  endLoss: ["cutting"],
  minSegment: ["cutting"],
  minLeftover: ["cutting"],
  leftoverValue: ["cutting"],
  cutCost: ["costs", "cut"],
  cutSetupCost: ["costs", "cutSetup"],
  measure: ["display"],
};

/** The target width makes the one product of a problem that has none. */
export function addTarget(draft: ProblemDraft, { cell, note, place }: Entry, settle: Settle): void {
  if (draft.problem.products.length > 0) {
    draft.findings.fault(place, "is not needed, because products are given", "Leave out one or the other.");
    return;
  }
  const product = { id: "", width: 0 };
  draft.problem.products.push(product);
  draft.trace(product, (field) => ({
    path: ["settings", field === "width" ? "target" : field],
    location: field === "width" ? place.location : draft.findings.option(field as SettingKey),
  }));
  draft.writerFor("width", { name: place.location ?? "", note, settle })(product, cell, () => place);
}

/** With `replace`, a setting wins over a product's own cell. Without, it fills the blank ones. */
export function applySettings(
  draft: ProblemDraft,
  entries: readonly Entry[],
  settle: Settle,
  replace: boolean,
): void {
  for (const { key, cell, note, place } of entries) {
    if (key === "target" || key === "cut") continue;
    if (!draft.problem.cutting && CUTTING_SETTINGS.includes(key)) {
      draft.findings.notice(`${place.location} is not used, since cutting is off.`);
      continue;
    }
    const [home, field = key] = HOMES[key];
    const write = draft.writerFor(field, { name: place.location ?? "", note, settle });
    for (const owner of ownersIn(draft.problem, home)) {
      if (Object.hasOwn(owner, field)) {
        if (!replace) continue;
        draft.findings.notice(`${place.location} replaces what the file says.`);
      }
      draft.trace(owner, (asked) => (asked === field ? place : undefined));
      write(owner, cell, () => place);
    }
  }
}

function ownersIn(problem: Problem, home: Home): object[] {
  if (home === "problem") return [problem];
  if (home === "products") return problem.products;
  problem[home] ??= {};
  return [problem[home]];
}
