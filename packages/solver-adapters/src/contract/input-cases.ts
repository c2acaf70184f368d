import type { MipModel } from "../mip-solver.js";
import { check, checkOptimum, contractCase } from "./contract-case.js";
import { continuous, row, WORKSHOP } from "./examples.js";

const MISTAKES: Record<string, (model: MipModel) => unknown> = {
  "a NaN cost": (model) => model.addColumns([continuous(-9, 0, 1), continuous(NaN)]),
  "a NaN bound": (model) => model.setColumnBounds([0], [0], [NaN]),
  "a NaN row bound": (model) => model.addRows([row(NaN, [1, 1], 1)]),
  "a NaN coefficient": (model) => model.addRows([row(0, [1, NaN], 1)]),
  "an infinite cost": (model) => model.setCosts([0], [Infinity]),
  "a row that does not exist": (model) => model.addColumns([{ ...continuous(-1), rows: [3], values: [1] }]),
  "a column that does not exist": (model) => model.deleteColumns([2]),
  "lists of unequal length": (model) => model.setRowBounds([0, 1], [0], [1]),
  "a start of the wrong length": (model) => model.solve({ start: [0] }),
};

export const inputCases = [
  contractCase("adds up repeated entries, in any order", (build) => {
    const model = build({
      columns: [continuous(-1), continuous(-1, 0, 1)],
      rows: [{ lower: -Infinity, upper: 13, columns: [0, 1, 0], values: [1, 1, 2] }],
    });
    checkOptimum(model.solve(), -5, [4, 1]);
    model.addColumns([{ ...continuous(-2), rows: [0, 0], values: [1, 3] }]);
    checkOptimum(model.solve(), -7, [0, 1, 3]);
  }),

  ...Object.entries(MISTAKES).map(([mistake, make]) =>
    contractCase(`refuses ${mistake}, and is unharmed`, (build) => {
      const model = build(WORKSHOP);
      check(
        throws(() => make(model)),
        `It accepted ${mistake}.`,
      );
      checkOptimum(model.solve(), -36, [2, 6]);
    }),
  ),
];

function throws(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}
