import type { Lot, Problem } from "@skive/core";
import { searchMaxOutput } from "../../max-output/index.js";
import { Search } from "../../search/search.js";

const TIME_SHARE = 0.3;

/**
 * A plan with as many units of these products as the stock allows, whatever it costs. Where stock is short and a
 * unit outweighs all other costs, the max-output search finds the last unit far sooner than any other.
 */
export async function fullestPlan(
  search: Search,
  wanted: (product: number) => boolean,
): Promise<{ lots: readonly Lot[]; ranOutOfTime: boolean }> {
  const { items, products, jointLoss } = search.problem;
  // The items stay as they are, so that both instances number them alike.
  const problem: Problem = {
    version: 1,
    items,
    jointLoss,
    products: products.map(({ id, width, maxWidth, maxPieces }, k) => ({
      id,
      width,
      maxWidth,
      maxPieces,
      value: wanted(k) ? 1 : 0,
    })),
  };
  const { solver, executor, signal, seed } = search.options;
  const trial = new Search(problem, {
    solver,
    executor,
    signal,
    seed,
    timeLimit: search.secondsLeft * TIME_SHARE,
  });
  const stoppedBy = await searchMaxOutput(trial);
  return { lots: trial.plan ?? [], ranOutOfTime: stoppedBy === "time-limit" };
}
