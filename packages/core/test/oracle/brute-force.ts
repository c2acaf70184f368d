import { Evaluator, goalOf } from "@skive/core";

// Works from the problem as written, with none of the compiling, pricing or models that it checks.

/** With an unlimited item, plans are listed up to this many units of a product. Keep demand well below it. */
const MOST_UNITS = 14;
const exact = (width) => Math.round(width * 1e6);

/** Every multiset of items that makes some product, with the products that it makes. */
export function allPatterns(problem) {
  const loss = exact(problem.jointLoss ?? 0);
  const items = problem.items.map((item) => ({ ...item, net: exact(item.width) - loss }));
  const widest = Math.max(...problem.products.map((product) => exact(product.width)));
  let multisets = [[]];
  for (const { net, available = Infinity } of items) {
    const most = net > 0 ? Math.min(available, Math.ceil(widest / net)) : 0;
    multisets = multisets.flatMap((counts) => Array.from({ length: most + 1 }, (_, n) => [...counts, n]));
  }
  return multisets.flatMap((counts) => {
    const pieces = counts.reduce((sum, n) => sum + n, 0);
    const width = counts.reduce((sum, n, i) => sum + n * items[i].net, loss);
    const reduced = width - Math.min(...items.filter((_, i) => counts[i] > 0).map((item) => item.net));
    const makes = problem.products.flatMap((product, k) => {
      const fits =
        pieces > 0 &&
        items.every((item, i) => counts[i] === 0 || item.material === product.material) &&
        width >= exact(product.width) &&
        width <= exact(product.maxWidth ?? Infinity) &&
        pieces <= (product.maxPieces ?? Infinity);
      return fits && (problem.allowOversize || reduced < exact(product.width)) ? [k] : [];
    });
    return makes.length > 0 && reduced < widest ? [{ counts, pieces, makes }] : [];
  });
}

/** For each vector of units that some plan makes, the least first-stage cost of making it. */
export function cheapestWays(problem) {
  const { production = 0, joint = 0, setup = 0, setupPerItem = 0 } = problem.costs ?? {};
  const limited = problem.maxSetups !== undefined;
  const mostUnits = problem.items.some((item) => item.available === undefined) ? MOST_UNITS : Infinity;
  const keep = (states, state) => {
    const key = `${state.left}|${state.made}|${limited ? state.setups : ""}`;
    if (!(states.get(key)?.cost <= state.cost)) states.set(key, state);
  };
  const states = new Map();
  keep(states, {
    left: problem.items.map((item) => item.available ?? Infinity),
    made: problem.products.map(() => 0),
    setups: 0,
    cost: 0,
  });

  for (const { counts, pieces, makes } of allPatterns(problem)) {
    const unitCost = counts.reduce(
      (sum, n, i) => sum + n * (problem.items[i].cost ?? 0),
      production + joint * (pieces - 1),
    );
    const setupCost = setup + setupPerItem * counts.filter((n) => n > 0).length;
    let running = [...states.values()]
      .filter((state) => state.setups < (problem.maxSetups ?? Infinity))
      .map((state) => ({ ...state, setups: state.setups + 1, cost: state.cost + setupCost }));
    while (running.length > 0) {
      const longer = new Map();
      for (const state of running) {
        const left = state.left.map((n, i) => n - counts[i]);
        if (left.some((n) => n < 0)) continue;
        for (const k of makes.filter((k) => state.made[k] < mostUnits)) {
          keep(longer, {
            ...state,
            left,
            made: state.made.with(k, state.made[k] + 1),
            cost: state.cost + unitCost,
          });
        }
      }
      running = [...longer.values()];
      for (const state of running) keep(states, state);
    }
  }

  const ways = new Map();
  for (const { made, cost } of states.values())
    if (!(ways.get(`${made}`)?.cost <= cost)) ways.set(`${made}`, { made, cost });
  return [...ways.values()];
}

/** The least expected cost or the most output, or null when no plan keeps to the rules. */
export function bruteForce(problem) {
  const { products } = problem;
  const ways = cheapestWays(problem);
  if (goalOf(problem) === "max-output") {
    return Math.max(
      ...ways.map(({ made }) => made.reduce((sum, n, k) => sum + n * (products[k].value ?? 1), 0)),
    );
  }
  const { outlooks } = new Evaluator(problem);
  const recourse = (made, k) =>
    outlooks[k].chanceOfMeetingDemand(made) < (products[k].serviceLevel ?? 0) - 1e-9
      ? Infinity
      : (products[k].surplusCost ?? 0) * outlooks[k].surplus(made) +
        (products[k].shortageCost ?? 0) * outlooks[k].shortage(made);
  const best = Math.min(
    ...ways.map(({ made, cost }) => made.reduce((sum, n, k) => sum + recourse(n, k), cost)),
  );
  return best === Infinity ? null : best;
}
