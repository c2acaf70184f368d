import { goalOf, type PlanFigures, type Problem, type Result, type StopReason } from "@skive/core";
import { hasWholeOrders } from "../orders/fill-orders.js";
import { nameInMaterial } from "./materials.js";
import { counted, formatMoney, formatNumber, listed } from "./numbers.js";
import { formatWidth } from "./widths.js";

/** What a plan is judged by. The costs of a "material" problem only rank plans, and are never shown as money. */
export type Measure = "money" | "material" | "output";

export function measureOf(problem: Problem): Measure {
  return goalOf(problem) === "max-output" ? "output" : (problem.display?.measure ?? "money");
}

const MOST_PRODUCTS_NAMED = 3;

/** What to make, what it costs, and how near the best it is proven to be. */
export function answerSentence(problem: Problem, result: Result): string {
  if (result.status === "infeasible") return "No plan can meet all the rules.";
  if (result.objective === null)
    return result.stoppedBy === "running"
      ? "No plan has been found yet."
      : "No plan was found, though one may exist.";
  return `${describePlan(problem, result, result.objective)}; ${describeProof(problem, result)}.`;
}

/** A sentence without its full stop. */
export function describePlan(problem: Problem, figures: PlanFigures, objective: number): string {
  const make = `Make ${describeOutput(problem, figures)}`;
  switch (measureOf(problem)) {
    case "output":
      return hasValues(problem) ? `${make}, worth ${formatNumber(objective, 6)}` : make;
    case "money":
      return `${make}, at ${isUncertain(problem) ? "an expected" : "a"} cost of ${formatMoney(objective, problem.currency)}`;
    case "material": {
      const used = materialUsed(problem, figures);
      const stock = figures.cutting
        ? `${counted(piecesUsed(figures), "bar")} (${formatWidth(used, problem)})`
        : `${formatWidth(used, problem)} of stock`;
      const from = used > 0 ? `${make} from ${stock}` : make;
      const short = unitsShort(figures);
      if (short === 0) return `${from}, which fills every order`;
      return `${from}, which leaves ${counted(Number(short.toFixed(2)), "unit")} short${isUncertain(problem) ? " on average" : ""}`;
    }
  }
}

function describeOutput(problem: Problem, { products }: PlanFigures): string {
  const made = products.flatMap(({ made: units }, k) =>
    units > 0 ? [{ units, product: problem.products[k] }] : [],
  );
  const total = made.reduce((sum, { units }) => sum + units, 0);
  if (made.length === 0) return "nothing";
  if (made.length > MOST_PRODUCTS_NAMED) {
    const materials = new Set(made.map(({ product }) => product.material)).size;
    return `${counted(total, "unit")} of ${made.length} products${materials > 1 ? ` in ${materials} materials` : ""}`;
  }
  return listed(
    made.map(({ units, product }) => `${counted(units, "unit")} of ${nameInMaterial(product, problem)}`),
  );
}

function describeProof(problem: Problem, result: Result): string {
  const { status, gap, bound, risk } = result;
  const measure = measureOf(problem);
  if (risk?.status === "optimal") return "this is proven the best balance of cost and risk";
  if (risk?.gap != null)
    return `this is proven within ${formatGap(risk.gap)} of the best balance of cost and risk`;
  if (status === "optimal") return "this is proven the best possible";
  if (measure === "output" && bound !== null)
    return `no plan can ${hasValues(problem) ? "be worth" : "make"} more than ${formatNumber(bound, 6)}`;
  if (measure === "material" && bound !== null && unitsShort(result) > 0)
    return describeShortage(problem, result, bound);
  if (gap === null) return "how near the best this is has not been proven";
  const least = problem.cutting && problem.costs ? "best balance of material and work" : "least material";
  return `this is proven within ${formatGap(gap)} of the ${measure === "money" ? "best possible" : least}`;
}

/** A gap in made-up costs means nothing to a planner, so it is turned into units. */
function describeShortage(problem: Problem, result: Result, bound: number): string {
  const [{ shortageCost = 0 }] = problem.products;
  const isPlain =
    shortageCost > 0 &&
    !problem.costs &&
    problem.products.every((product) => product.shortageCost === shortageCost && !product.surplusCost);
  // Any plan costs at least the bound, and spends at most the whole stock. The rest is shortage.
  const stock = problem.items.reduce(
    (sum, { cost = 0, available = Infinity }) => sum + (cost && cost * available),
    0,
  );
  const least = isPlain ? (bound - stock) / shortageCost : 0;
  if (!(least > 0)) return "a plan that fills more has not been ruled out";
  const short = unitsShort(result);
  const more = short - (hasWholeOrders(problem) ? Math.ceil(least - 1e-6) : least);
  return more <= 0
    ? "no plan can fill more"
    : `a better plan could fill at most ${formatNumber(Math.ceil(more * 100) / 100)} more`;
}

/** Rounded up, so that the claim stays true. */
export function formatGap(gap: number): string {
  const decimals = gap < 1e-4 ? 4 : gap < 0.1 ? 2 : 0;
  return `${formatNumber(Math.ceil(gap * 10 ** (decimals + 2) - 1e-9) / 10 ** decimals, decimals)}%`;
}

const STOPS: Record<StopReason, string> = {
  proof: "The search ended with a proof.",
  gap: "The search ended on reaching the gap that was asked for.",
  "no-improvement": "The search ended when it stopped finding better plans.",
  converged: "The search ended when its patterns and quantities settled.",
  "stock-exhausted": "The search ended when the stock could make no more.",
  "round-limit": "The search ended at its limit on rounds.",
  "time-limit": "The search ended at the time limit. More time may find a better plan.",
  interrupt: "The search was stopped early.",
  fault: "The search ended early, because the solver failed.",
  running: "The search is still running.",
};

export function describeStop({
  stoppedBy,
  stoppedEarly,
}: Pick<Result, "stoppedBy" | "stoppedEarly">): string {
  return stoppedEarly
    ? "The search ended when its gains became too small to wait for. A thorough search may save a little more."
    : STOPS[stoppedBy];
}

export function isUncertain({ scenarios, products, yield: shared }: Problem): boolean {
  return (
    scenarios !== undefined ||
    products.some(({ demand, yield: own = shared }) => typeof demand === "object" || typeof own === "object")
  );
}

export function hasValues({ products }: Problem): boolean {
  return products.some(({ value = 1 }) => value !== 1);
}

export function materialUsed({ items }: Problem, { stock }: PlanFigures): number {
  return Number(stock.reduce((sum, { used }, n) => sum + used * items[n].width, 0).toPrecision(14));
}

export function piecesUsed({ stock }: PlanFigures): number {
  return stock.reduce((sum, { used }) => sum + used, 0);
}

function unitsShort({ products }: PlanFigures): number {
  const short = products.reduce((sum, { expectedShortage }) => sum + (expectedShortage ?? 0), 0);
  return short < 1e-9 ? 0 : Math.max(short, 0.01);
}
