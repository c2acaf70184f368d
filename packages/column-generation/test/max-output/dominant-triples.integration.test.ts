import { compile, evaluatePlan, randomStream, stockLeft, toRuns } from "@skive/core";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { runs } from "../../../core/test/oracle/small-problems.js";
import { Context } from "../../src/max-output/nodes/context.js";
import { dominantTriples } from "../../src/max-output/presolve/dominant-triples.js";
import { BranchAndPrice } from "../../src/max-output/tree/branch-and-price.js";
import { solveByListing } from "../../src/max-output/tree/listing.js";
import { closeGap, solveRoot } from "../../src/max-output/tree/stages.js";
import { mostOutput, stockProblem } from "./problems.js";

const [highs, glpk] = [await loadHighs(), await loadGlpk()];
const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const TARGET = 60;

/** Units cut into three or four pieces, with some width moved or added, so that there is little to spare. */
const tightStock = fc
  .record({
    units: fc.array(fc.uniqueArray(int(1, TARGET - 1), { minLength: 2, maxLength: 3 }), {
      minLength: 3,
      maxLength: 4,
    }),
    moved: int(0, 3),
    added: fc.constantFrom(0, 0, 1, 2, 5),
  })
  .map(({ units, moved, added }) => {
    const pieces = units.flatMap((cuts) =>
      [...cuts, TARGET].sort((a, b) => a - b).map((end, n, ends) => end - (ends[n - 1] ?? 0)),
    );
    const taken = Math.min(moved, pieces[0] - 1);
    pieces[0] -= taken;
    pieces[pieces.length - 1] += taken + added;
    return [...new Set(pieces)].map((width) => [width, pieces.filter((piece) => piece === width).length]);
  });

it("leaves a stock that still makes the optimum, under any plant rule", () => {
  const rules = fc.constantFrom({}, {}, {}, { maxPieces: 3 }, { maxWidth: TARGET });
  let reduced = 0;
  fc.assert(
    fc.property(tightStock, rules, (stock, rule) => {
      const products = [{ width: TARGET, ...rule }];
      const problem = stockProblem(stock, products);
      const instance = compile(problem);
      const optimum = mostOutput(problem);
      const lots = dominantTriples(instance, instance.stock, optimum);
      if (lots.length === 0) return;
      reduced++;
      const { objective, faults } = evaluatePlan(problem, toRuns(problem, instance, lots));
      expect(faults).toEqual([]);
      const left = Array.from(stockLeft(instance, lots), (count, item) => [
        stock[instance.itemSources[item]][0],
        count,
      ]);
      expect(objective + mostOutput(stockProblem(left, products))).toBe(optimum);
    }),
    runs(600),
  );
  expect(reduced).toBeGreaterThan(30);
});

const closers = {
  "every stage": (nodeSolver, root) => closeGap(nodeSolver, root, Infinity),
  "branch and price": (nodeSolver, root) => new BranchAndPrice(nodeSolver, root).run(Infinity),
  *listing(nodeSolver, root) {
    yield solveByListing(nodeSolver, root, 1e9);
  },
};

it.each([
  ["every stage", highs.name, highs],
  ["every stage", glpk.name, glpk],
  ["branch and price", highs.name, highs],
  ["branch and price", glpk.name, glpk],
  ["listing", highs.name, highs],
])("proves the optimum from a reduced root, by %s on %s", (closer, _, solver) => {
  let reduced = 0;
  fc.assert(
    fc.property(tightStock, (stock) => {
      const problem = stockProblem(stock, [{ width: TARGET }]);
      const instance = compile(problem);
      const optimum = mostOutput(problem);
      const bounds = [];
      const resources = { solver, deadline: Infinity, random: randomStream(1) };
      const context = new Context(instance, resources, { onBound: (bound) => bounds.push(bound) });
      // Only the value of a plan one short of the bound, so that nothing but the closer can find the last unit.
      const oneShort = Math.min(
        context.incumbent.bound - 1,
        optimum - context.originalPlan.reduce((sum, lot) => sum + lot.repeat, 0),
      );
      context.incumbent.offer([], oneShort);
      const close = (nodeSolver, root) => {
        if (root.lots.length > 0) reduced++;
        return closers[closer](nodeSolver, root);
      };
      Array.from(solveRoot(context, close));
      expect(evaluatePlan(problem, toRuns(problem, instance, context.originalPlan)).faults).toEqual([]);
      expect(context.incumbent.isOptimal).toBe(true);
      expect(bounds.at(-1)).toBe(optimum);
    }),
    runs(150),
  );
  expect(reduced).toBeGreaterThan(5);
});
