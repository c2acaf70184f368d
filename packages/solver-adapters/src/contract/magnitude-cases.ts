import { check, checkHonest, checkOptimum, contractCase } from "./contract-case.js";
import { continuous, integer, row } from "./examples.js";

export const magnitudeCases = [
  contractCase("does not call an LP with tiny coefficients infeasible", (build) => {
    for (const size of [1e6, 1e7, 1e8, 1e9]) {
      // Two orders, and room for one set-up: only the dearer pattern, which serves both, will do.
      const columns = [10, 12, 12, 14].map((cost) => continuous(cost, 0, size));
      const shares = [1, 0.5, 0.5, 1].map((share) => share / size);
      const rows = [row(size, [1, 1], size), row(size, [0, 0, 1, 1], size), row(-Infinity, shares, 1)];
      const solution = build({ columns, rows }).solve();
      check(solution.values !== null, `With orders of ${size}, the status is ${solution.status}.`);
    }
  }),

  contractCase("takes a bound or a cost past 1e20 as the number that it is", (build) => {
    const steep = { columns: [continuous(1)], rows: [row(2 ** 70, [2 ** 40], Infinity)] };
    checkOptimum(build(steep).solve(), 2 ** 30);
    checkOptimum(build({ columns: [continuous(2 ** 70, 1, 2)], rows: [] }).solve(), 2 ** 70);
  }),

  contractCase("solves for integers past 32 bits, and leaves the model as it was", (build) => {
    for (const upper of [2 ** 31 - 1, 1e10, Infinity]) {
      const example = {
        columns: [integer(-3, 0, upper), integer(-1, 0, upper), continuous(6e9, 1, 1)],
        rows: [row(-Infinity, [2, 1], 4e9 + 1)],
      };
      const model = build(example);
      const solution = model.solve({ timeLimit: 10, start: [2e9 - 1, 0, 1] });
      checkHonest(example, solution, -1);
      check(
        (solution.objective ?? Infinity) <= 3,
        `It returned ${solution.objective}, worse than its start.`,
      );
      model.setColumnBounds([0, 1], [0, 0], [9, 9]);
      model.setRowBounds([0], [-Infinity], [5]);
      checkOptimum(model.solve(), 6e9 - 7, [2, 1]);
    }
  }),
];
