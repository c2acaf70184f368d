import fc from "fast-check";
import { resolutionOf } from "../../src/index.js";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (value, odds = 2) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary: value, weight: 1 });
const mostly = (value) =>
  fc.oneof({ arbitrary: value, weight: 4 }, { arbitrary: fc.constant(undefined), weight: 1 });
const demand = fc.oneof(
  int(0, 4),
  int(1, 3),
  int(1, 2).map((mean) => ({ type: "poisson", mean })),
);

/** Jobs of every rule, in whole numbers with no common divisor. `size` multiplies the stock and the demand. */
export function smallJobs(size = 1) {
  const item = fc.record({ width: int(4, 9), available: int(0, 3), cost: mostly(int(1, 20)) });
  const product = fc.record({
    width: int(3, 12),
    window: sometimes(int(1, 2)),
    maxPieces: sometimes(int(1, 3)),
    noJointZones: sometimes(
      fc.array(
        fc.tuple(int(0, 9), int(0, 4)).map(([from, n]) => [from, from + n]),
        { minLength: 1, maxLength: 2 },
      ),
      1,
    ),
    demand,
    shortageCost: int(10, 120),
    surplusCost: sometimes(int(1, 9)),
    serviceLevel: sometimes(fc.constant(0.5), 6),
    onHand: sometimes(int(0, 1), 6),
    value: sometimes(fc.constantFrom(0, 1.5, 3)),
  });
  return fc
    .record({
      items: fc.array(item, { minLength: 1, maxLength: 3 }),
      products: fc.array(product, { minLength: 1, maxLength: 3 }),
      cutting: fc.record({
        kerf: sometimes(int(1, 2)),
        endLoss: sometimes(int(1, 2)),
        minSegment: mostly(int(2, 4)),
        minLeftover: sometimes(int(0, 4)),
        leftoverValue: mostly(fc.constantFrom(0.5, 1)),
      }),
      costs: fc.record(
        Object.fromEntries(
          ["production", "joint", "cut", "setup", "cutSetup"].map((name) => [name, sometimes(int(1, 15), 1)]),
        ),
      ),
      jointLoss: sometimes(int(1, 2)),
      yield: sometimes(fc.constant(0.8), 5),
      isMaxOutput: sometimes(fc.constant(true), 4),
    })
    .filter(({ items, cutting }) => {
      const stock = items.reduce((sum, { width, available }) => sum + width * available, 0);
      return stock >= 8 && stock <= (cutting.minSegment ? 27 : 16);
    })
    .map(({ items, products, isMaxOutput, ...rest }) => {
      const problem = {
        version: 1,
        ...rest,
        items: items.map((item, n) => ({ ...item, id: `bar ${n}`, available: size * item.available })),
        products: products.map(({ window, demand, ...product }, k) => ({
          ...product,
          id: ["__proto__", "B", "C"][k],
          maxWidth: window && product.width + window,
          demand: isMaxOutput
            ? undefined
            : typeof demand === "number"
              ? size * demand
              : { ...demand, mean: size * demand.mean },
        })),
      };
      return JSON.parse(JSON.stringify(problem));
    })
    .filter((problem) => resolutionOf(problem) === 1);
}
