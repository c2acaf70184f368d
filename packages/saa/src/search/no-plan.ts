import type { Cause, Problem, Result } from "@skive/core";
import { Search } from "./search.js";

const SECONDS_PER_TRIAL = 2;

/**
 * Why a search ended with no plan. Making nothing is always allowed, so service levels are part of the cause.
 * Easing one thing at a time finds the other part: `maxSetups`, the stock for one product, or for all together.
 */
export async function explainNoPlan(
  search: Search,
  finish: (trial: Search) => Promise<Result>,
): Promise<Cause[]> {
  const { problem, secondStage, options } = search;
  const served = problem.products.flatMap((product, k) =>
    secondStage.curves[k].least > 0 ? [{ product, units: secondStage.curves[k].least }] : [],
  );
  const needs = (list: typeof served): string =>
    list
      .map(
        ({ product, units }) => `${units} of ${product.id} for its serviceLevel of ${product.serviceLevel}`,
      )
      .join(", and ");
  const culprit = served.length === 1 ? served[0].product.id : null;
  if (search.bound < Infinity) {
    return [
      {
        product: culprit,
        rule: "serviceLevel",
        message: `No plan was found that makes ${needs(served)}, though one may exist.`,
      },
    ];
  }

  const statusOf = async (changes: Partial<Problem>): Promise<Result["status"]> => {
    const timeLimit = Math.min(SECONDS_PER_TRIAL, search.secondsLeft);
    if (timeLimit === 0) return "unknown";
    const trial = new Search(
      { ...problem, ...changes },
      { solver: options.solver, signal: options.signal, timeLimit, gap: 1 },
    );
    return (await finish(trial)).status;
  };
  if (
    problem.maxSetups !== undefined &&
    ["optimal", "feasible"].includes(await statusOf({ maxSetups: undefined }))
  ) {
    return [
      {
        product: culprit,
        rule: "maxSetups",
        message: `A maxSetups of ${problem.maxSetups} is too few to make ${needs(served)}.`,
      },
    ];
  }
  const causes: Cause[] = [];
  for (const need of served) {
    if (
      served.length > 1 &&
      (await statusOf({ products: [need.product], maxSetups: undefined })) !== "infeasible"
    )
      continue;
    const rules = (["maxPieces", "maxWidth"] as const).filter((rule) => need.product[rule] !== undefined);
    const within = rules.length > 0 ? `, within its ${rules.join(" and ")}` : "";
    causes.push({
      product: need.product.id,
      rule: "stock",
      message: `The stock cannot make ${needs([need])}${within}.`,
    });
  }
  return causes.length > 0
    ? causes
    : [
        {
          product: null,
          rule: "stock",
          message: `The stock cannot make all of these at once: ${needs(served)}.`,
        },
      ];
}
