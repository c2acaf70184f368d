import fc from "fast-check";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, value);
const often = (usual, odd) => int(0, 11).map((draw) => (draw > 0 ? usual : odd));
const list = (entry, minLength, maxLength) =>
  fc.noBias(fc.array(entry, { minLength, maxLength, size: "max" }));

/** Drops the fields that were not drawn. */
export function problemOf({ items, products, ...rest }) {
  return JSON.parse(
    JSON.stringify({
      version: 1,
      cutting: {},
      ...rest,
      items: items.map((item, n) => ({ id: `bar${n}`, ...item })),
      products: products.map(({ window, ...product }, k) => ({
        id: `order${k}`,
        maxPieces: 1,
        maxWidth: window && product.width + window,
        ...product,
      })),
    }),
  );
}

const cutting = fc
  .record({ kerf: sometimes(int(1, 2)), endLoss: sometimes(int(1, 2)), minLeftover: sometimes(int(1, 6)) })
  .chain((rules) =>
    fc.constantFrom(0.5, 1).map((leftoverValue) => (rules.minLeftover ? { ...rules, leftoverValue } : rules)),
  );
const window = sometimes(int(1, 2));

/** No demand passes 5, and no yield is below 0.75, so that 7 units are always enough. */
export const withEveryRule = fc
  .record({
    items: list(fc.record({ width: int(7, 20), available: sometimes(int(0, 4)), cost: int(0, 30) }), 1, 3),
    products: list(
      fc.record({
        width: int(3, 11),
        window,
        demand: fc.oneof(
          int(0, 5),
          int(1, 5),
          int(2, 5).map((max) => ({ type: "uniform", min: 1, max })),
          list(int(0, 5), 2, 3).map((values) => ({ type: "empirical", values })),
        ),
        shortageCost: fc.oneof(int(0, 25), fc.constantFrom(100, 1e6)),
        surplusCost: sometimes(int(1, 9)),
        serviceLevel: sometimes(fc.constantFrom(0.5, 0.9)),
        onHand: sometimes(int(1, 2)),
      }),
      1,
      3,
    ),
    yield: sometimes(fc.constantFrom(0.75, 0.9)),
    costs: fc.record({
      cut: sometimes(int(1, 4)),
      production: sometimes(int(1, 4)),
      cutSetup: sometimes(int(1, 20)),
    }),
    cutting,
  })
  .map(problemOf);

export const forMaxOutput = fc
  .record({
    items: list(fc.record({ width: int(7, 18), available: int(0, 3) }), 1, 3),
    products: list(fc.record({ width: int(3, 11), window, value: fc.constantFrom(0, 1, 2, 2.5, 7) }), 1, 3),
    cutting,
  })
  .map(problemOf);

/** Firm demand for enough lengths that the LP is often fractional, and the tree has work to do. */
export const classic = fc
  .record({
    items: list(fc.record({ width: int(70, 110), available: sometimes(int(1, 4)), cost: int(7, 11) }), 1, 2),
    products: list(
      fc.record({ width: int(18, 56), demand: int(1, 2), shortageCost: fc.constantFrom(6, 40, 40) }),
      5,
      8,
    ),
    costs: fc.record({ cut: sometimes(fc.constant(0.25)) }),
    cutting,
  })
  .map(problemOf);

/** One unlimited bar, and pieces so large that some pairs of them are sure to share one. */
export const binPacking = fc
  .record({
    items: list(fc.record({ width: int(28, 32), cost: fc.constant(3) }), 1, 1),
    products: list(fc.record({ width: int(5, 24), demand: int(1, 3), shortageCost: often(3, 2) }), 3, 7),
  })
  .map(problemOf);
