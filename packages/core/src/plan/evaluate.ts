import { sumOf } from "../arithmetic/lists.js";
import { fromMillionths } from "../problem/exact-width.js";
import { goalOf, type Problem } from "../problem/problem.js";
import type { Outlook } from "../recourse/outlook.js";
import { productOutlooks } from "../recourse/product-outlooks.js";
import { meetsServiceLevel } from "../recourse/service-level.js";
import type { CostBreakdown, Cut, CuttingFigures, Evaluation, ProductFigures, Run } from "./plan.js";
import { tallySegments } from "./segments.js";
import { Tally } from "./tally.js";
import { tallyWholePieces } from "./whole-pieces.js";

/** Verifies and prices any plan against a valid problem. A problem that cuts needs the plan's `cuts` too. */
export function evaluatePlan(problem: Problem, runs: readonly Run[], cuts?: readonly Cut[]): Evaluation {
  return new Evaluator(problem).evaluate(runs, cuts);
}

/** Does the work of `evaluatePlan` for many plans of one problem. */
export class Evaluator {
  /** One for each product; none for max output. */
  readonly outlooks: readonly Outlook[];
  readonly #problem: Problem;
  readonly #itemIndex: Map<string, number>;
  readonly #productIndex: Map<string, number>;

  constructor(problem: Problem) {
    this.#problem = problem;
    this.outlooks = goalOf(problem) === "least-cost" ? productOutlooks(problem) : [];
    this.#itemIndex = new Map(problem.items.map((item, index) => [item.id, index]));
    this.#productIndex = new Map(problem.products.map((product, index) => [product.id, index]));
  }

  evaluate(runs: readonly Run[], cuts: readonly Cut[] = []): Evaluation {
    const problem = this.#problem;
    const tally = new Tally(problem, this.#itemIndex, this.#productIndex);
    const cutting = problem.cutting && tallySegments(tally, runs, cuts);
    if (!cutting) tallyWholePieces(tally, runs, cuts);
    const products = tally.made.map((made, k) => this.#productFigures(k, made));
    const costs = goalOf(problem) === "least-cost" ? costBreakdown(tally, products, cutting) : null;
    return {
      objective: costs
        ? sumOf(Object.values(costs), (cost) => cost)
        : sumOf(problem.products, ({ value = 1 }, k) => value * tally.made[k]),
      faults: [...tally.faults, ...wholePlanFaults(problem, tally, products)],
      costs,
      products,
      setups: [...tally.setups.values()],
      stock: problem.items.map(({ id, available }, index) => ({
        id,
        used: tally.used[index],
        left: available === undefined ? null : available - tally.used[index],
      })),
      trim: fromMillionths(tally.trim),
      joints: tally.joints,
      ...(cutting && { cutting }),
    };
  }

  #productFigures(k: number, made: number): ProductFigures {
    const outlook = this.outlooks.at(k);
    return {
      id: this.#problem.products[k].id,
      made,
      expectedDemand: outlook?.expectedDemand ?? null,
      expectedSurplus: outlook?.surplus(made) ?? null,
      expectedShortage: outlook?.shortage(made) ?? null,
      chanceOfMeetingDemand: outlook?.chanceOfMeetingDemand(made) ?? null,
    };
  }
}

function costBreakdown(tally: Tally, figures: ProductFigures[], cutting?: CuttingFigures): CostBreakdown {
  const { problem } = tally;
  const { products } = problem;
  const { cuts = 0, setups = 0, leftoverCredit = 0 } = cutting?.costs ?? {};
  const { production = 0, joint = 0, setup = 0, setupPerItem = 0 } = problem.costs ?? {};
  return {
    material: sumOf(problem.items, ({ cost = 0 }, index) => tally.used[index] * cost) - leftoverCredit,
    production: sumOf(figures, ({ made }) => made) * production + cuts,
    joints: tally.joints * joint,
    setups: sumOf([...tally.setups.values()], ({ pieces }) => setup + setupPerItem * pieces.length) + setups,
    surplus: sumOf(
      figures,
      ({ expectedSurplus }, k) => (products[k].surplusCost ?? 0) * (expectedSurplus ?? 0),
    ),
    shortage: sumOf(
      figures,
      ({ expectedShortage }, k) => (products[k].shortageCost ?? 0) * (expectedShortage ?? 0),
    ),
  };
}

function* wholePlanFaults(problem: Problem, tally: Tally, figures: ProductFigures[]): Generator<string> {
  for (const [index, { id, available = Infinity }] of problem.items.entries()) {
    if (tally.used[index] > available)
      yield `The plan uses ${tally.used[index]} of ${id}, and the stock is ${available}.`;
  }
  if (tally.setups.size > (problem.maxSetups ?? Infinity)) {
    yield `The plan has ${tally.setups.size} set-ups, over the maxSetups of ${problem.maxSetups}.`;
  }
  for (const [k, { id, serviceLevel = 0 }] of problem.products.entries()) {
    const chance = figures[k].chanceOfMeetingDemand ?? 1;
    if (!meetsServiceLevel(chance, serviceLevel)) {
      yield `${id} meets demand with a chance of ${chance.toFixed(4)}, below its serviceLevel of ${serviceLevel}.`;
    }
  }
}
