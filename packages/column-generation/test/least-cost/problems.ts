import { secondStageCost } from "@skive/core";
import fc from "fast-check";
import { cheapestWays } from "../../../core/test/oracle/brute-force.js";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const withIds = (prefix) => (rows) => rows.map((row, n) => ({ id: `${prefix}${n}`, ...row }));

/** Dear set-ups, runs of several units, and products near enough in width to share a pattern. */
export const dearSetups = fc.record({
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

/** By brute force, under the second stage of this search. */
export function optimumOf(problem, search) {
  const { curves } = search.secondStage;
  const allowed = cheapestWays(problem).filter(({ made }) =>
    made.every((units, k) => units >= curves[k].least),
  );
  return Math.min(...allowed.map(({ cost, made }) => cost + secondStageCost(search.secondStage, made)));
}
