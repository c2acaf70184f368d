import fc from "fast-check";

/** Options for `fc.assert`: repeatable and quick, or as long as SKIVE_FUZZ_RUNS asks. */
export function runs(usual) {
  return {
    seed: Number(process.env.SKIVE_FUZZ_SEED ?? 1),
    numRuns: Number(process.env.SKIVE_FUZZ_RUNS ?? usual),
  };
}

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const often = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: odd, weight: 1 });
const sometimes = (value) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: value, weight: 1 });
const orZero = (value) => often(value, fc.constant(0));
const ITEM_IDS = ["__proto__", "constructor", "<b>c</b>", "=d"];
const PRODUCT_IDS = ["__proto__", "toString", "C"];

const demand = fc.oneof(
  int(0, 5),
  int(1, 3).map((mean) => ({ type: "poisson", mean })),
  int(2, 4).map((mean) => ({ type: "normal", mean, sd: 0.7 })),
  int(2, 6).map((max) => ({ type: "uniform", min: 1, max })),
  fc.array(int(0, 6), { minLength: 2, maxLength: 3 }).map((values) => ({ type: "empirical", values })),
);
const share = fc.constantFrom(
  0.9,
  0.75,
  { type: "uniform", min: 0.8, max: 1 },
  { type: "beta", mean: 0.9, sd: 0.05 },
);

function smallProblem(leastCost, withRules) {
  const rule = (value) => (withRules ? sometimes(value) : fc.constant(undefined));
  const item = fc.record({
    width: often(int(4, 16), int(17, 40)),
    available: orZero(int(1, 6)),
    cost: orZero(int(1, 12)),
  });
  const product = fc.record({
    // A narrow range, so that products often share patterns.
    width: int(17, 25),
    maxPieces: rule(int(1, 4)),
    window: rule(int(0, 5)),
    ...(leastCost
      ? {
          demand,
          surplusCost: orZero(int(1, 20)),
          shortageCost: int(20, 120),
          onHand: rule(int(0, 3)),
          serviceLevel: rule(fc.constantFrom(0.3, 0.6, 0.9)),
          yield: rule(share),
        }
      : { value: sometimes(fc.constantFrom(0, 1.5, 2, 3, 7)) }),
  });
  return fc
    .record({
      items: fc.array(item, { minLength: 1, maxLength: 4, size: "max" }),
      products: fc.array(product, { minLength: 1, maxLength: 3 }),
      scale: fc.constantFrom(1, 1, 10, 1000),
      unlimited: leastCost ? often(fc.constant(false), fc.constant(true)) : fc.constant(false),
      yield: leastCost ? sometimes(share) : fc.constant(undefined),
      costs: fc.record({
        production: orZero(int(1, 6)),
        setup: orZero(int(1, 60)),
        joint: rule(int(1, 8)),
        setupPerItem: rule(int(1, 12)),
      }),
      jointLoss: rule(int(1, 4)),
      maxSetups: rule(often(int(1, 3), fc.constant(0))),
      allowOversize: rule(fc.constant(true)),
    })
    .map(({ items, products, scale, unlimited, jointLoss, ...rest }) => {
      const problem = {
        version: 1,
        items: items.map((item, i) => ({
          ...item,
          id: ITEM_IDS[i],
          width: item.width / scale,
          available: unlimited && i === 0 ? undefined : item.available,
        })),
        products: products.slice(0, unlimited ? 2 : 3).map(({ window, ...product }, k) => ({
          ...product,
          id: PRODUCT_IDS[k],
          width: product.width / scale,
          maxWidth: window === undefined ? undefined : (product.width + window) / scale,
        })),
        jointLoss: jointLoss && jointLoss / scale,
        ...rest,
      };
      return JSON.parse(JSON.stringify(problem));
    });
}

/** Problems small enough for `bruteForce`, with odd corners: no stock, zero costs, unlimited items, awkward ids. */
export const leastCostProblems = (withRules = true) => smallProblem(true, withRules);
export const maxOutputProblems = (withRules = true) => smallProblem(false, withRules);

/** Deals the items and products out among two materials and none, and often limits set-ups across them. */
export const inMaterials = (problems) =>
  fc
    .tuple(
      problems,
      fc.array(often(fc.constantFrom("steel", "__proto__"), fc.constant(undefined)), {
        minLength: 7,
        maxLength: 7,
      }),
      fc.option(int(1, 3), { nil: undefined, freq: 2 }),
    )
    .map(([problem, materials, maxSetups]) => {
      const items = problem.items.map((item, i) => ({ ...item, material: materials[i] }));
      // Most products get a material that is in stock.
      const products = problem.products.map((product, k) => ({
        ...product,
        material: k < 2 ? items[k % items.length].material : materials[4 + k],
      }));
      return JSON.parse(JSON.stringify({ ...problem, items, products, maxSetups }));
    });
