import { secondStageCost } from "@skive/core";
import { JoiningSearch } from "@skive/search/internal";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { cheapestWays } from "../../../core/test/oracle/brute-force.js";
import { paperMill } from "../../../core/test/oracle/known-problems.js";
import { inMaterials, leastCostProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { solveByColumnGeneration as solve } from "../../src/index.js";
import { Root } from "../../src/least-cost/bound/root.js";
import { partsExceeded } from "../../src/least-cost/tree/run-rows.js";
import { SetupTree } from "../../src/least-cost/tree/setup-tree.js";

const [highs, glpk] = [await loadHighs(), await loadGlpk()];
const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const withIds = (prefix) => (rows) => rows.map((row, n) => ({ id: `${prefix}${n}`, ...row }));

/** Dear set-ups, runs of several units, and products near enough in width to share a pattern. */
const dearSetups = fc.record({
  version: fc.constant(1),
  items: fc
    .array(fc.record({ width: int(4, 12), available: int(2, 11), cost: int(0, 6) }), {
      minLength: 3,
      maxLength: 3,
    })
    .map(withIds("i")),
  products: fc
    .array(
      fc.record({
        width: int(13, 17),
        demand: fc.oneof(int(1, 6), fc.record({ type: fc.constant("poisson"), mean: int(1, 6) })),
        shortageCost: int(20, 90),
        surplusCost: int(0, 9),
        maxPieces: fc.option(int(2, 3), { nil: undefined, freq: 2 }),
        maxWidth: fc.option(int(17, 20), { nil: undefined, freq: 2 }),
      }),
      { minLength: 2, maxLength: 3 },
    )
    .map(withIds("P")),
  costs: fc.record({ setup: int(0, 60), setupPerItem: int(0, 4), joint: int(0, 2) }),
  allowOversize: fc.boolean(),
  maxSetups: fc.option(int(1, 3), { nil: undefined, freq: 2 }),
});

/** Grows the whole tree under the worst plan there is, so that no good plan can hide a false bound. */
async function treeGain(problem, options) {
  const search = new JoiningSearch(problem, options);
  const { curves } = search.secondStage;
  const allowed = cheapestWays(problem).filter(({ made }) =>
    made.every((units, k) => units >= curves[k].least),
  );
  const optimum = Math.min(
    ...allowed.map(({ cost, made }) => cost + secondStageCost(search.secondStage, made)),
  );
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
