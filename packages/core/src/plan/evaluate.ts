import { sumOf } from "../arithmetic/lists.js";
import { fromMillionths, toMillionths } from "../problem/exact-width.js";
import { goalOf, type Problem } from "../problem/problem.js";
import type { Outlook } from "../recourse/outlook.js";
import { productOutlooks } from "../recourse/product-outlooks.js";
import { meetsServiceLevel } from "../recourse/service-level.js";
import type { CostBreakdown, Evaluation, ProductFigures, Run, Setup } from "./plan.js";
import { buildUnit, unitFaults } from "./unit-rules.js";

/** Verifies and prices any plan against a valid problem. */
export function evaluatePlan(problem: Problem, runs: readonly Run[]): Evaluation {
  return new Evaluator(problem).evaluate(runs);
}

interface Tally {
  faults: string[];
  used: number[];
  made: number[];
  setups: Map<string, Setup>;
  /** In millionths. */
  trim: number;
  joints: number;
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

  evaluate(runs: readonly Run[]): Evaluation {
    const problem = this.#problem;
    const tally: Tally = {
      faults: [],
      used: problem.items.map(() => 0),
      made: problem.products.map(() => 0),
      setups: new Map(),
      trim: 0,
      joints: 0,
    };
    for (const [index, run] of runs.entries()) {
      for (const fault of this.#addRun(run, tally)) tally.faults.push(`Run ${index + 1} ${fault}.`);
    }
    const products = tally.made.map((made, k) => this.#productFigures(k, made));
    const costs = goalOf(problem) === "least-cost" ? costBreakdown(problem, tally, products) : null;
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
    };
  }

  /** Returns the run's faults. A run that makes no sense is left out of the tally. */
  #addRun({ product: id, repeat, pieces }: Run, tally: Tally): Iterable<string> {
    const k = this.#productIndex.get(id);
    if (k === undefined) return [`makes ${id}, which is not a product`];
    const isCount = (n: number): boolean => Number.isInteger(n) && n > 0;
    if (!isCount(repeat) || !pieces.every((piece) => isCount(piece.count)))
      return ["has a count that is not a whole number above 0"];
    if (pieces.length === 0) return ["has no pieces"];
    const counts = new Map<number, number>();
    for (const { item, count } of pieces) {
      const index = this.#itemIndex.get(item);
      if (index === undefined) return [`uses ${item}, which is not an item`];
      counts.set(index, (counts.get(index) ?? 0) + count);
    }

    const product = this.#problem.products[k];
    const unit = buildUnit(this.#problem, counts);
    const trim = unit.width - toMillionths(product.width);
    for (const { index, count } of unit.parts) tally.used[index] += count * repeat;
    tally.made[k] += repeat;
    tally.trim += trim * repeat;
    tally.joints += (unit.pieces - 1) * repeat;

    const key = unit.parts.map((part) => `${part.index}x${part.count}`).join();
    const setup = tally.setups.get(key) ?? {
      pieces: unit.parts.map(({ item, count }) => ({ item: item.id, count })),
      width: fromMillionths(unit.width),
      runs: [],
    };
    setup.runs.push({ product: id, repeat, trim: fromMillionths(trim) });
    tally.setups.set(key, setup);
    return unitFaults(this.#problem, product, unit);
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

function costBreakdown(problem: Problem, tally: Tally, figures: ProductFigures[]): CostBreakdown {
  const { products } = problem;
  const { production = 0, joint = 0, setup = 0, setupPerItem = 0 } = problem.costs ?? {};
  return {
    material: sumOf(problem.items, ({ cost = 0 }, index) => tally.used[index] * cost),
    production: sumOf(figures, ({ made }) => made) * production,
    joints: tally.joints * joint,
    setups: sumOf([...tally.setups.values()], ({ pieces }) => setup + setupPerItem * pieces.length),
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
