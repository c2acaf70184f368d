import { evaluatePlan, randomStream } from "@skive/core";
import { JoiningSearch } from "@skive/search/internal";
import { loadSolver } from "@skive/solver-adapters/highs";
import { expect, it } from "vitest";
import { Root } from "../../src/least-cost/bound/root.js";
import { diveInShares, quickPlan } from "../../src/least-cost/large/plan-in-shares.js";
import { shareOut } from "../../src/least-cost/large/shares.js";
import { newDraft } from "../../src/least-cost/plan/complete.js";

const solver = await loadSolver();
const random = randomStream(1, "offcuts");
const between = (low, high) => low + Math.floor(random() * (high - low + 1));
const problem = {
  version: 1,
  items: Array.from({ length: 400 }, (_, n) => {
    const width = between(100, 400);
    return { id: `i${n}`, width, available: 1, cost: width };
  }),
  products: Array.from({ length: 40 }, (_, k) => ({
    id: `P${k}`,
    width: between(500, 700),
    demand: between(1, 5),
    maxPieces: 3,
    shortageCost: 1e6,
  })),
};
const demands = problem.products.map((product) => product.demand);
const madeBy = (search) =>
  evaluatePlan(problem, search.result("running").runs).products.map(({ made }) => made);

it("shares out every item and every unit once", () => {
  const shares = shareOut(newDraft(new Root(new JoiningSearch(problem, { solver }))).part, 70);
  const sources = shares.flatMap(({ part }) => [...part.instance.itemSources]);
  expect(sources.toSorted((a, b) => a - b)).toEqual([...problem.items.keys()]);
  const units = demands.map(() => 0);
  for (const { part, original } of shares)
    for (const [product, { ideal }] of part.curves.entries())
      units[original({ pattern: { items: [], counts: [] }, product, repeat: 1 }).product] += ideal;
  expect(units).toEqual(demands);
});

it("fills every order by the quick plan, and with less material by the dives", async () => {
  const search = new JoiningSearch(problem, { solver });
  const root = new Root(search);
  quickPlan(search, root, Infinity);
  expect(madeBy(search)).toEqual(demands);
  const quickCost = search.cost;
  await diveInShares(search, root);
  expect(madeBy(search)).toEqual(demands);
  expect(search.cost).toBeLessThan(quickCost);
  expect(search.result("running").gap).toBeLessThan(0.001);
});
