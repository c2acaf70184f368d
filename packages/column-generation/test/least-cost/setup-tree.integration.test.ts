import { JoiningSearch } from "@skive/search/internal";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { paperMill } from "../../../core/test/oracle/known-problems.js";
import { inMaterials, leastCostProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { solveByColumnGeneration as solve } from "../../src/index.js";
import { Root } from "../../src/least-cost/bound/root.js";
import { partsExceeded } from "../../src/least-cost/tree/run-rows.js";
import { SetupTree } from "../../src/least-cost/tree/setup-tree.js";
import { dearSetups, optimumOf } from "./problems.js";

const [highs, glpk] = [await loadHighs(), await loadGlpk()];
const int = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Grows the whole tree under the worst plan there is, so that no good plan can hide a false bound. */
async function treeGain(problem, options) {
  const search = new JoiningSearch(problem, options);
  const optimum = optimumOf(problem, search);
  search.offer([]);
  if (!search.plan) return 0;
  const root = new Root(search);
  await root.tighten([], Infinity);
  const before = search.bound;
  const tree = SetupTree.open(search, root);
  for (const _ of tree?.explore() ?? [])
    expect(search.bound).toBeLessThanOrEqual(optimum * (1 + 1e-8) + 1e-8);
  tree?.dispose();
  root.dispose();
  return optimum - before > 1e-3 ? (search.bound - before) / (optimum - before) : 0;
}

it.each([
  ["shared patterns and maxSetups", dearSetups, { solver: highs }, 120],
  ["materials", inMaterials(dearSetups), { solver: highs }, 60],
  ["CVaR", dearSetups, { solver: highs, risk: { level: 0.8, weight: 0.6 } }, 25],
  ["every plant rule", leastCostProblems(), { solver: highs }, 200],
  ["GLPK", dearSetups, { solver: glpk }, 20],
])("never passes the optimum, and often nears it, with %s", async (_, problems, options, count) => {
  const gains = [];
  const property = fc.asyncProperty(
    problems,
    async (problem) => void gains.push(await treeGain(problem, options)),
  );
  await fc.assert(property, runs(count));
  expect(gains.filter((gain) => gain > 0.5).length).toBeGreaterThan(gains.length / 20);
});

it("has cuts that hold however a stock is shared among runs", () => {
  fc.assert(
    fc.property(fc.array(int(1, 40), { minLength: 1 }), int(0, 5), int(2, 6), (lengths, spare, parts) => {
      const cut = { item: 0, stock: lengths.reduce((a, b) => a + b, spare), parts };
      expect(lengths.reduce((sum, run) => sum + partsExceeded(cut, run), 0)).toBeLessThan(parts);
    }),
  );
});

it("proves a mill with dear set-ups within 0.1%, and says that it could go on", async () => {
  const mill = paperMill();
  const result = await solve({ ...mill, costs: { ...mill.costs, setup: 6000 } }, { solver: highs });
  expect(result.gap).toBeLessThan(0.001);
  expect(result).toMatchObject({ stoppedBy: "no-improvement", stoppedEarly: true });
});
