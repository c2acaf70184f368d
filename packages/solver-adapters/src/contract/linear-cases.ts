import { checkNear, checkNoSolution, checkOptimum, contractCase } from "./contract-case.js";
import { continuous, row, WORKSHOP } from "./examples.js";

export const linearCases = [
  contractCase("solves an LP by either simplex method, with duals", (build) => {
    for (const simplex of ["primal", "dual", undefined] as const) {
      const solution = build(WORKSHOP).solve({ simplex });
      checkOptimum(solution, -36, [2, 6]);
      for (const [i, dual] of [0, -1.5, -1].entries()) checkNear(`duals[${i}]`, solution.duals?.[i], dual);
    }
  }),

  contractCase("signs the duals of covering and equality rows", (build) => {
    const solution = build({
      columns: [continuous(2), continuous(3)],
      rows: [row(10, [1, 1], Infinity), row(4, [1, 0], 4)],
    }).solve();
    checkOptimum(solution, 26, [4, 6]);
    checkNear("duals[0]", solution.duals?.[0], 3);
    checkNear("duals[1]", solution.duals?.[1], -1);
  }),

  contractCase("honours free, one-sided, ranged and fixed bounds", (build) => {
    const model = build({
      columns: [
        continuous(1, -Infinity, Infinity),
        continuous(1, -Infinity, 5),
        continuous(-1, -Infinity, -2),
        continuous(1, -3, Infinity),
        continuous(1, 1, 4),
        continuous(1, 7, 7),
      ],
      rows: [row(-8, [1], 20), row(-6, [0, 1], Infinity), row(-Infinity, [1, 1, 1], Infinity)],
    });
    checkOptimum(model.solve(), -7, [-8, -6, -2, -3, 1, 7]);
  }),

  contractCase("tells an infeasible LP from an unbounded one", (build) => {
    const columns = [continuous(-1), continuous(0)];
    checkNoSolution(build({ columns, rows: [row(-Infinity, [1, 1], -1)] }).solve(), "infeasible");
    checkNoSolution(build({ columns, rows: [row(-Infinity, [1, -1], 1)] }).solve(), "unbounded");
  }),

  contractCase("finds crossed bounds infeasible", (build) => {
    checkNoSolution(build({ columns: [continuous(1, 3, 2)], rows: [] }).solve(), "infeasible");
    checkNoSolution(build({ columns: [continuous(1)], rows: [row(3, [1], 2)] }).solve(), "infeasible");
  }),

  contractCase("solves a model with no columns", (build) => {
    checkOptimum(build({ columns: [], rows: [] }).solve(), 0);
    const solution = build({ columns: [], rows: [{ lower: -1, upper: 1 }] }).solve();
    checkOptimum(solution, 0);
    checkNear("duals[0]", solution.duals?.[0], 0);
    checkNoSolution(build({ columns: [], rows: [{ lower: 1, upper: 2 }] }).solve(), "infeasible");
  }),

  contractCase("solves a model with no rows, or with empty ones", (build) => {
    const columns = [continuous(-2, 0, 3), continuous(1, 1, 9)];
    checkOptimum(build({ columns, rows: [] }).solve(), -5, [3, 1]);
    checkOptimum(build({ columns, rows: [{ lower: 0, upper: 5 }] }).solve(), -5, [3, 1]);
    checkNoSolution(build({ columns, rows: [{ lower: 1, upper: 5 }] }).solve(), "infeasible");
  }),
];
