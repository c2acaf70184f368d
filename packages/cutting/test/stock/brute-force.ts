import { Evaluator } from "@skive/core";
import { CuttingSearch } from "../../src/job/cutting-search.js";

/**
 * The least cost, without set-ups, of a problem with whole widths and no joints; minus the output for max output.
 * It lists every way to cut every bar, and makes up to `most(k)` units of product k.
 */
export function leastCost(problem, most) {
  const { curves } = new CuttingSearch(problem, {}).secondStage;
  let reached = new Map([["", { made: problem.products.map(() => 0), cost: 0 }]]);
  for (const item of problem.items) {
    const patterns = patternsOf(problem, item);
    let improved = reached;
    for (let used = 0; used < (item.available ?? Infinity) && improved.size > 0; used++) {
      const states = [...improved.values()];
      reached = new Map(reached);
      improved = new Map();
      for (const state of states) {
        for (const { counts, cost } of patterns) {
          const next = { made: state.made.map((n, k) => n + counts[k]), cost: state.cost + cost };
          if (next.made.some((n, k) => n > most(k))) continue;
          const key = String(next.made);
          if (next.cost >= (reached.get(key)?.cost ?? Infinity)) continue;
          reached.set(key, next);
          improved.set(key, next);
        }
      }
    }
  }
  let least = Infinity;
  for (const { made, cost } of reached.values()) {
    if (made.some((n, k) => n < curves[k].least)) continue;
    least = Math.min(
      least,
      made.reduce((sum, n, k) => sum + curves[k].cost(n), cost),
    );
  }
  return least;
}

/** The cheapest way to get each mix of products from one bar, as core's evaluator prices it. */
function patternsOf(problem, item) {
  const { products, costs = {}, cutting } = problem;
  const isCosted = products.some((product) => product.demand !== undefined);
  const evaluator = new Evaluator({
    ...problem,
    items: [{ ...item, available: 1 }],
    products: products.map(({ id, width, maxWidth }) => ({
      id,
      width,
      maxWidth,
      demand: 0,
      shortageCost: 0,
    })),
    costs: { ...costs, cutSetup: 0 },
    yield: 1,
  });
  const choices = products.flatMap(({ id, width, maxWidth = width }) =>
    Array.from({ length: maxWidth - width + 1 }, (_, extra) => ({ id, width: width + extra })),
  );
  const cheapest = new Map();
  const extend = (from, chosen) => {
    const segments = chosen.map(({ width }) => width);
    if (segments.reduce((a, b) => a + b, cutting.endLoss ?? 0) > item.width) return;
    if (chosen.length > 0) {
      const runs = chosen.map(({ id, width }) => ({ product: id, repeat: 1, pieces: [], segments: [width] }));
      const { objective, faults } = evaluator.evaluate(runs, [{ item: item.id, repeat: 1, segments }]);
      if (faults.length > 0) return;
      const counts = products.map(({ id }) => chosen.filter((choice) => choice.id === id).length);
      const cost = isCosted ? objective : 0;
      if (cost < (cheapest.get(String(counts))?.cost ?? Infinity))
        cheapest.set(String(counts), { counts, cost });
    }
    for (let n = from; n < choices.length; n++) extend(n, [...chosen, choices[n]]);
  };
  extend(0, []);
  return [...cheapest.values()];
}
