import { goalOf, type Problem } from "@skive/core";
import { filledCells } from "../files/grid.js";
import { keepWhole } from "../orders/cut-list.js";
import { hasCosts, lacksShortageCosts, priceByMaterial, priceShortages } from "../orders/fill-orders.js";
import { settleInSettings } from "../tables/decimal-mark.js";
import type { Findings } from "../tables/findings.js";
import type { Entry } from "../tables/settings-table.js";
import { describeTable, type LeftOutRow, type List, type Table } from "../tables/table.js";
import { formatMoney } from "../wording/numbers.js";
import { terminalSafe } from "../wording/safe-text.js";
import { addTarget, applySettings } from "./apply-settings.js";
import { columnEntries, dropUnusedZones, switchCutting } from "./cutting.js";
import {
  reportWholeOrders,
  reportWorkPrices,
  settleBarsToBuy,
  warnOfWhatIsFree,
} from "./cutting-assumptions.js";
import { ProblemDraft } from "./draft.js";
import { lacksQuantities, mergeUnlabelled, nameRows, readRows, readStock } from "./lists.js";
import { addMaterials, targetEachMaterial } from "./materials.js";
import { addScenarios } from "./scenarios.js";

export interface Reading {
  problem: Problem;
  /** What was skipped, unused or assumed, as sentences. */
  notices: string[];
  /** For each list that came from a file, a line that gives the role of every column. */
  readAs?: string[];
  /** The stock's rows that were left out, if any were. `writeLeftovers` takes them. */
  leftOut?: LeftOutRow[];
}

export interface Parts {
  items: List;
  products?: List;
  /** The history's columns can be found only once the products have names. */
  history?: (products: Problem["products"]) => Table;
  settings: Entry[];
  overrides: Entry[];
}

/** Builds and checks the problem that some tables describe. */
export function assemble(
  { items, products, history, settings, overrides }: Parts,
  findings: Findings,
): Reading {
  const draft = new ProblemDraft({ version: 1, items: [], products: [] }, findings);
  const { problem } = draft;
  const entries = [...overrides, ...settings];
  const lists = products ? [items, products] : [items];
  const settle = settleInSettings(entries, lists, findings);
  const isCuttingDecided = switchCutting(draft, [overrides, settings]);
  const fromColumns = columnEntries(draft, lists, entries, isCuttingDecided);

  problem.items = readStock(draft, items);
  if (products) {
    problem.products = readRows(draft, products, "products");
    dropUnusedZones(draft, products, isCuttingDecided);
  }
  const target = entries.find(({ key }) => key === "target");
  if (target) addTarget(draft, target, settle);
  applySettings(draft, overrides, settle, true);
  applySettings(draft, [...settings, ...fromColumns], settle, false);
  draft.settleUnits(false);

  const refuseRates = draft.priceByLength();
  const orders = products && isOrders(products) ? products : undefined;
  addMaterials(draft, items, orders);
  if (!orders) targetEachMaterial(draft);

  problem.items = mergeUnlabelled(problem.items, describeTable(items), findings);
  nameRows(problem.items, describeTable(items), findings);
  nameRows(problem.products, describeTable(products ?? items), findings);
  if (history && problem.products.length > 0) addScenarios(draft, history(problem.products));

  if (goalOf(problem) === "least-cost") {
    refuseRates();
    items.askAboutCosts?.();
  }

  // Shortages are priced from checked figures, so until then they cost 0.
  const unpriced = lacksShortageCosts(problem);
  if (unpriced) for (const product of problem.products) product.shortageCost = 0;
  const checked = draft.finish();
  if (checked.cutting && lacksQuantities(items)) settleBarsToBuy(checked, items, findings);
  if (unpriced) fillOrders(checked, findings);
  if (checked.cutting) warnOfWhatIsFree(checked, findings);
  if (
    goalOf(checked) === "max-output" &&
    (products?.grid || hasCosts(checked) || checked.yield !== undefined)
  )
    findings.notice(
      "No demand is given, so the plan makes as much as it can, and costs and yield play no part.",
    );
  if (goalOf(checked) === "least-cost" && checked.products.some(({ value }) => value !== undefined))
    findings.notice(
      "A product's value plays no part when there is demand. To favour a product, give it a higher shortage cost.",
    );
  return { problem: checked, notices: findings.notices };
}

/** In a form, a lone row with nothing but a width is a target. */
function isOrders({ grid, rows }: List): boolean {
  return (
    rows.length > 1 || (rows.length === 1 && (grid !== undefined || filledCells(rows[0].cells).length > 1))
  );
}

function fillOrders(problem: Problem, findings: Findings): void {
  for (const product of problem.products) delete product.shortageCost;
  const open = problem.products.filter(({ serviceLevel }) => serviceLevel === undefined);
  const isCostless = !hasCosts(problem);
  if (problem.cutting && (isCostless || open.length > 0))
    reportWholeOrders(keepWhole(problem), problem, findings);
  if (isCostless) {
    priceByMaterial(problem);
    if (problem.cutting) reportWorkPrices(problem, findings);
  } else if (open.length > 0) {
    const cost = terminalSafe(formatMoney(priceShortages(problem), problem.currency));
    findings.notice(
      `No shortage cost is given, so a unit short is priced at ${cost}, to fill as many orders as the stock allows. Set ${findings.option("shortageCost")} to use your own.`,
    );
  }
  if (open.some(({ demand }) => problem.scenarios || typeof demand === "object")) {
    findings.notice(
      `Demand is uncertain, and the plan covers nearly all that it could be. To make fewer, set ${findings.option("serviceLevel")}.`,
    );
  }
}
