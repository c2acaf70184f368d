import { goalOf, leastPassing } from "@skive/core";
import { minOf, sumOf } from "@skive/core/internal";
import { costScale, type Range, withLoaded } from "@skive/search/internal";
import type { CuttingSearch } from "../job/cutting-search.js";
import { allPatterns } from "./all-patterns.js";
import { patternModel } from "./pattern-model.js";

/** The most patterns, and the most patterns × nodes. A back end with no node limit runs to the deadline. */
const EFFORTS = { light: { patterns: 1500, work: 1e5 }, full: { patterns: 6000, work: 2e7 } };
const PATTERNS_WITHOUT_NODE_LIMIT = { light: 60, full: 1500 };
/** A set-up's switch with more leverage than this could let units through unpaid. */
const MOST_UNITS = 5000;

/** Settles a small job by a MIP over all its patterns. */
export async function trySettling(search: CuttingSearch, effort: keyof typeof EFFORTS): Promise<void> {
  const { job, solver, secondStage } = search;
  const limit = solver.capabilities.nodeLimit
    ? EFFORTS[effort].patterns
    : PATTERNS_WITHOUT_NODE_LIMIT[effort];
  const patterns = allPatterns(job, limit);
  const ranges = secondStage.curves.map((_, k) => rangeOf(search, k));
  if (!patterns || ranges.some(({ most }) => most > MOST_UNITS)) return;
  if (effort === "full") await search.awaitTurn();

  search.report("proving the plan optimal");
  const model = patternModel(job, patterns, secondStage.curves, ranges);
  const scale = costScale(search.cost);
  for (const column of model.columns) column.cost *= scale;
  const nodeLimit = Math.ceil(EFFORTS[effort].work / model.columns.length);
  const { status, values, bound } = withLoaded(solver, model, (loaded) =>
    loaded.solve({ timeLimit: search.secondsLeft, gap: search.settings.gap, nodeLimit, effort }),
  );
  if (values) {
    const plan = {
      cuttings: patterns.cuttings.map((pattern, n) => ({ ...pattern, repeat: Math.round(values[n]) })),
      joinings: patterns.joinings.map((pattern, n) => ({
        ...pattern,
        repeat: Math.round(values[patterns.cuttings.length + n]),
      })),
    };
    search.offer(plan);
  }
  if (!ranges.every(({ isSure }) => isSure)) return;
  // The incumbent lies within the ranges, so a verdict of infeasible beside one is the solver's fault.
  if (status !== "infeasible") search.raiseBound(Math.min(search.cost, (bound ?? -Infinity) / scale));
  else if (!search.plan) search.raiseBound(Infinity);
}

/**
 * The units of an order that some best plan makes. Units beyond its curve's `most` can pay only by saving a cut or its
 * set-up, and are then limited by the stock and by the incumbent's cost. When neither limits them, the range is a guess.
 */
function rangeOf({ job, secondStage, cost, problem }: CuttingSearch, k: number): Range & { isSure: boolean } {
  const curve = secondStage.curves[k];
  const { bars, orders, costs } = job;
  const inStock = bars.filter((bar) => bar.stock > 0);
  const byStock = Math.floor(sumOf(inStock, (bar) => bar.length * bar.stock) / orders[k].length);
  const useful = Math.max(curve.least, Math.min(curve.most, byStock));
  // Leaving out the quantities that are dearer than the whole incumbent leaves out the steepest slopes too.
  const least =
    goalOf(problem) === "max-output"
      ? 0
      : leastPassing(curve.least, useful, (units) => curve.cost(units) <= cost);
  if (costs.cut + costs.cutSetup === 0) return { least, most: useful, isSure: true };

  const cheapest = costs.production + orders[k].length * minOf(inStock, (bar) => bar.cost / bar.length);
  const byCost = leastPassing(
    curve.most,
    MOST_UNITS + 1,
    (units) => curve.cost(units + 1) + (units + 1) * cheapest > cost,
  );
  const most = Math.max(useful, Math.min(byStock, byCost));
  return most > MOST_UNITS ? { least, most: 2 * useful, isSure: false } : { least, most, isSure: true };
}
