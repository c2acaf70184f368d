import { type Evaluation, evaluatePlan, goalOf, type Problem, productOutlooks } from "@skive/core";
import { checkedSolve, percent } from "../least-cost/checked-solve.js";
import { type Benchmark, type Target, table } from "../measure.js";
import { firstFitDecreasing } from "./first-fit.js";
import { generatedJobs, jobsIn } from "./jobs.js";

const TIME_LIMIT = 10;
const MOST_OF_REFERENCE = 0.8;
const CENT = 0.01;

export const benchmark: Benchmark = {
  summary: "jobs that cut and join, at 10 s each, beside first-fit decreasing",
  async run({ folder, only }): Promise<Target[]> {
    const cases = (folder ? jobsIn(folder) : generatedJobs()).filter(
      ({ name, problem }) => goalOf(problem) === "least-cost" && (only?.test(name) ?? true),
    );
    const row = table(
      "Job",
      "Avoidable cost",
      "Its bound",
      "Proven gap",
      "Joints",
      "Set-ups",
      "Seconds",
      "First plan",
      "Peak MB",
      "First fit",
      "Its units short",
      "Reference",
    );
    const total = { ours: 0, bound: 0, reference: 0, filled: 0, dearer: 0, beaten: 0 };
    for (const { name, problem, reference } of cases) {
      const result = await checkedSolve(problem, { timeLimit: TIME_LIMIT });
      const { runs, cuts } = firstFitDecreasing(problem);
      const firstFit = evaluatePlan(problem, runs, cuts);
      if (firstFit.faults.length > 0)
        throw new Error(`${name}: first fit's plan is invalid. ${firstFit.faults[0]}`);
      const bound = result.bound ?? -Infinity;
      if (bound > Math.min(firstFit.objective, reference ?? Infinity) + CENT)
        throw new Error(`${name}: the bound is above another plan.`);

      const base = unavoidableCost(problem);
      const avoidable = (cost: number): string => (cost - base).toFixed(0);
      row(
        name,
        avoidable(result.objective),
        avoidable(bound),
        percent(result.gap),
        result.joints,
        result.setups.length + (result.cutting?.setups ?? 0),
        result.seconds.toFixed(1),
        result.secondsToFirstPlan.toFixed(2),
        result.megabytes,
        avoidable(firstFit.objective - (firstFit.costs?.shortage ?? 0) + unitsShortAtCost(problem, firstFit)),
        unitsShort(firstFit).toFixed(0),
        reference === undefined ? "" : avoidable(reference),
      );
      total.filled += Number(unitsShort(result) === 0);
      total.beaten += Number(result.objective <= firstFit.objective + CENT);
      if (reference === undefined) continue;
      total.ours += result.objective - base;
      total.bound += bound - base;
      total.reference += reference - base;
      total.dearer += Number(result.objective > reference + CENT);
    }

    const everyJob = (claim: string, count: number): Target => ({
      claim,
      measured: `${count} of ${cases.length} jobs`,
      met: count === cases.length,
    });
    const targets = [
      everyJob("every order is filled", total.filled),
      everyJob("no plan is dearer than first fit's", total.beaten),
    ];
    if (total.reference === 0) return targets;
    const shareOf = (cost: number): string => `${((100 * cost) / total.reference).toFixed(1)}%`;
    return [
      ...targets,
      {
        claim: `the avoidable cost is at most ${100 * MOST_OF_REFERENCE}% of the reference plans'`,
        measured: `${shareOf(total.ours)}, with a bound of ${shareOf(total.bound)}`,
        met: total.ours <= MOST_OF_REFERENCE * total.reference,
      },
      {
        claim: "at most one job is dearer than its reference",
        measured: String(total.dearer),
        met: total.dearer <= 1,
      },
    ];
  },
};

/** The orders' own length, at the price of the cheapest stock. */
function unavoidableCost(problem: Problem): number {
  return productOutlooks(problem).reduce(
    (sum, { expectedDemand }, k) => sum + expectedDemand * materialCost(problem, k),
    0,
  );
}

/** First fit is charged only the material of the units that it fails to make, so that its figure compares. */
function unitsShortAtCost(problem: Problem, { products }: Evaluation): number {
  return products.reduce(
    (sum, { expectedShortage }, k) => sum + (expectedShortage ?? 0) * materialCost(problem, k),
    0,
  );
}

function materialCost({ items, products }: Problem, k: number): number {
  return (
    products[k].width * items.reduce((least, { cost = 0, width }) => Math.min(least, cost / width), Infinity)
  );
}

function unitsShort({ products }: Pick<Evaluation, "products">): number {
  return products.reduce((sum, product) => sum + (product.expectedShortage ?? 0), 0);
}
