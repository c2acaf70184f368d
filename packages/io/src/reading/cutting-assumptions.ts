import { goalOf, type Problem, type Product } from "@skive/core";
import { allowsJoints, areBarsToBuy } from "../orders/cut-list.js";
import type { Findings } from "../tables/findings.js";
import { describeTable, type List } from "../tables/table.js";
import { listed } from "../wording/numbers.js";
import { quoted, terminalSafe } from "../wording/safe-text.js";
import { formatWidth } from "../wording/widths.js";

// What plain tables leave unsaid about a job that cuts, and the notice that says what was assumed.

export function settleBarsToBuy(problem: Problem, stock: List, findings: Findings): void {
  if (goalOf(problem) === "max-output") {
    findings.notice(`${describeTable(stock)}: no quantities are given, so each row is one piece.`);
    return;
  }
  const areToBuy = areBarsToBuy(problem);
  if (areToBuy) for (const item of problem.items) delete item.available;
  const reading = areToBuy
    ? "these are lengths to buy, as many as it takes. If they are single pieces, give each a quantity of 1"
    : 'each row is one piece. Give a length that can be bought a quantity of "unlimited"';
  findings.notice(`${describeTable(stock)}: no quantities are given, so ${reading}.`);
}

export function reportWholeOrders(whole: Product[], { products }: Problem, findings: Findings): void {
  if (whole.length === 0) return;
  const which = whole.length === products.length ? "every order" : listed(whole.map(({ id }) => quoted(id)));
  findings.notice(
    `Nothing is said of joints, so each unit of ${which} is cut in one piece. To allow them, set ${findings.option("maxPieces")}.`,
  );
}

export function reportWorkPrices(problem: Problem, findings: Findings): void {
  const { joint, cutSetup } = problem.costs ?? {};
  const prices = Object.entries({ "a joint": joint, "a set-up": cutSetup }).flatMap(([work, width]) =>
    width ? `${work} as ${terminalSafe(formatWidth(width, problem))}` : [],
  );
  if (prices.length > 0)
    findings.notice(`No costs are given, so the plan saves stock, and counts ${listed(prices)} of it.`);
}

/** A plan is lavish with whatever costs nothing. */
export function warnOfWhatIsFree(problem: Problem, findings: Findings): void {
  const hasDemand = goalOf(problem) === "least-cost";
  if (hasDemand && problem.items.every(({ cost }) => cost === undefined))
    findings.notice("The stock has no cost, so the plan does not try to save it. Give each piece its cost.");
  const isLimited = problem.products.every(({ maxPieces }) => maxPieces !== undefined);
  if (allowsJoints(problem) && !isLimited && (!hasDemand || problem.costs?.joint === undefined))
    findings.notice(
      `Joints are free, so the plan may have many. Set ${hasDemand ? `${findings.option("jointCost")}, or ` : ""}${findings.option("maxPieces")} to 1 for none.`,
    );
}
