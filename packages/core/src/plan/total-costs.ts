import { sumOf } from "../arithmetic/lists.js";
import type { Problem } from "../problem/problem.js";
import { outcomeCosts } from "../recourse/tail-risk.js";
import type { Sample } from "../sampling/sample.js";
import type { PlanFigures } from "./plan.js";

/** What a plan costs in all, in each outcome of a sample. */
export function totalCosts(problem: Problem, { costs, products }: PlanFigures, sample: Sample): Float64Array {
  const spent = sumOf(Object.values({ ...costs, surplus: 0, shortage: 0 }), (cost) => cost);
  const made = products.map((product) => product.made);
  return outcomeCosts(problem, sample, made).map((cost) => spent + cost);
}
