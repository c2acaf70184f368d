import fc from "fast-check";
import { cheapestWays } from "../../../core/test/oracle/brute-force.js";
import { leastCostProblems } from "../../../core/test/oracle/small-problems.js";

// The textbook definitions, over every plan of a problem whose scenarios state all that is uncertain.

const row = fc.record({
  weight: fc.integer({ min: 1, max: 4 }),
  yield: fc.constantFrom(1, 0.9, 0.7),
  demands: fc.array(fc.noBias(fc.integer({ min: 0, max: 6 })), { minLength: 3, maxLength: 3 }),
});

export const tableProblems = fc
  .tuple(leastCostProblems(), fc.array(row, { minLength: 2, maxLength: 5 }))
  .map(([problem, rows]) => ({
    ...problem,
    products: problem.products.map(({ demand: _demand, serviceLevel: _level, ...product }) => product),
    scenarios: rows.map(({ demands, ...rest }) => ({
      ...rest,
      demand: Object.fromEntries(problem.products.map(({ id }, k) => [id, demands[k]])),
    })),
  }));

export function byDefinition(problem) {
  const { products, scenarios } = problem;
  const ways = cheapestWays(problem);
  const total = scenarios.reduce((sum, { weight }) => sum + weight, 0);
  const expected = (of) => scenarios.reduce((sum, row) => sum + (row.weight / total) * of(row), 0);
  const costIn = (row, { made, cost }) =>
    products.reduce((sum, { id, onHand = 0, surplusCost = 0, shortageCost }, k) => {
      const excess = onHand + row.yield * made[k] - row.demand[id];
      return sum + Math.max(surplusCost * excess, -shortageCost * excess);
    }, cost);
  const least = (of) => Math.min(...ways.map(of));
  const expectedCost = (way) => expected((row) => costIn(row, way));
  const cvar = (way, level) =>
    Math.min(
      ...scenarios
        .map((row) => costIn(row, way))
        .map((t) => t + expected((row) => Math.max(0, costIn(row, way) - t)) / (1 - level)),
    );

  const best = least(expectedCost);
  const mean = {
    yield: expected((row) => row.yield),
    demand: Object.fromEntries(products.map(({ id }) => [id, expected((row) => row.demand[id])])),
  };
  const bestOnAverages = least((way) => costIn(mean, way));
  return {
    best,
    evpi: best - expected((row) => least((way) => costIn(row, way))),
    /** One for each plan that ties for the best on averages. */
    vssValues: ways
      .filter((way) => costIn(mean, way) <= bestOnAverages + 1e-6)
      .map((way) => expectedCost(way) - best),
    cvarOf: (made, level) =>
      cvar(
        ways.find((way) => `${way.made}` === `${made}`),
        level,
      ),
    bestMix: ({ level, weight }) =>
      least((way) => (1 - weight) * expectedCost(way) + weight * cvar(way, level)),
  };
}
