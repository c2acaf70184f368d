import { checkEqual, checkNear, checkNoSolution, checkOptimum, contractCase } from "./contract-case.js";
import { continuous, integer, row, WORKSHOP } from "./examples.js";

export const keptModelCases = [
  contractCase("solves again after new columns and rows", (build) => {
    const model = build(WORKSHOP);
    const first = model.solve();
    checkEqual("the new column", model.addColumns([{ ...continuous(-4), rows: [2], values: [2] }]), 2);
    checkOptimum(model.solve({ simplex: "primal" }), -42, [0, 6, 3]);
    checkEqual("the new row", model.addRows([row(-Infinity, [0, 1, 1], 5)]), 3);
    checkOptimum(model.solve({ simplex: "dual" }), -33, [8 / 3, 5, 0]);
    checkEqual("columnCount", model.columnCount, 3);
    checkEqual("rowCount", model.rowCount, 4);
    checkNear("the first solution's own copy", first.values?.[1], 6);
  }),

  contractCase("solves again after new bounds and costs, given in any order", (build) => {
    const model = build(WORKSHOP);
    model.solve();
    model.setColumnBounds([1, 0], [0, 3], [Infinity, 3]);
    checkOptimum(model.solve(), -31.5, [3, 4.5]);
    model.setRowBounds([2, 1], [-Infinity, 2], [100, 8]);
    checkOptimum(model.solve(), -29, [3, 4]);
    model.setCosts([1, 0], [10, 1]);
    checkOptimum(model.solve(), 13, [3, 1]);
  }),

  contractCase("recovers from a change that made it infeasible", (build) => {
    const model = build(WORKSHOP);
    model.setColumnBounds([0], [5], [9]);
    checkNoSolution(model.solve(), "infeasible");
    model.setColumnBounds([0], [0], [9]);
    checkOptimum(model.solve(), -36);
  }),

  contractCase("closes the gaps that deleted columns leave", (build) => {
    const model = build({
      columns: [integer(-9), continuous(-1), integer(-8), integer(-3)],
      rows: [row(-Infinity, [1, 1, 1, 2], 5.5)],
    });
    model.solve();
    model.deleteColumns([2, 0]);
    checkEqual("columnCount", model.columnCount, 2);
    checkOptimum(model.solve(), -7.5, [1.5, 2]);
    model.deleteColumns([1]);
    checkNear("the dual, once it is an LP", model.solve().duals?.[0], -1);
  }),

  contractCase("accepts empty changes", (build) => {
    const model = build(WORKSHOP);
    checkEqual("the next column", model.addColumns([]), 2);
    checkEqual("the next row", model.addRows([]), 3);
    model.deleteColumns([]);
    model.setColumnBounds([], [], []);
    model.setRowBounds([], [], []);
    model.setCosts([], []);
    checkOptimum(model.solve(), -36);
  }),

  contractCase("keeps models apart, and apart from the caller's arrays", (build) => {
    const [changed, untouched] = [build(WORKSHOP), build(WORKSHOP)];
    const values = [2];
    changed.addColumns([{ ...continuous(-4), rows: [2], values }]);
    values[0] = 1;
    checkOptimum(changed.solve(), -42);
    checkOptimum(untouched.solve(), -36);
  }),
];
