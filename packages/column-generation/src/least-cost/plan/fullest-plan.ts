import type { Lot, Problem } from "@skive/core";
import { rulesOf } from "@skive/core/internal";
import { JoiningSearch } from "@skive/search/internal";
import { searchMaxOutput } from "../../max-output/search-max-output.js";

const TIME_SHARE = 0.3;

/**
 * A plan with as many units of these products as the stock allows, whatever it costs. Where stock is short and a
 * unit outweighs all other costs, the max-output search finds the last unit far sooner than any other.
 */
export async function fullestPlan(
  search: JoiningSearch,
  wanted: (product: number) => boolean,
): Promise<{ lots: readonly Lot[]; ranOutOfTime: boolean }> {
  const { items, products, jointLoss } = search.problem;
  // The items stay as they are, so that both instances number them alike.
  const problem: Problem = {
    version: 1,
    items,
    jointLoss,
    products: products.map((product, k) => {
      return { id: product.id, width: product.width, ...rulesOf(product), value: wanted(k) ? 1 : 0 };
    }),
  };
  const { solver, executor, signal, seed } = search.options;
  const timeLimit = search.secondsLeft * TIME_SHARE;
  const trial = new JoiningSearch(problem, { solver, executor, signal, seed, timeLimit });
  const stoppedBy = await searchMaxOutput(trial);
  return { lots: trial.plan ?? [], ranOutOfTime: stoppedBy === "time-limit" };
}
