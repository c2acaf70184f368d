import {
  check,
  checkHonest,
  checkNoSolution,
  checkOptimum,
  contractCase,
  type Example,
} from "./contract-case.js";
import { bruteForce, continuous, dice, integer, row } from "./examples.js";

export const integerCases = [
  contractCase("agrees with brute force on random MIPs, at either effort", (build) => {
    const roll = dice(1);
    for (let trial = 0; trial < 80; trial++) {
      const columns = Array.from({ length: roll(2, 5) }, () => integer(roll(-9, 9), roll(-1, 0), roll(1, 3)));
      const rows = Array.from({ length: roll(1, 3) }, () => {
        const lower = roll(-6, 12);
        const values = columns.map(() => roll(-4, 7));
        return row(
          roll(0, 2) > 0 ? lower : -Infinity,
          values,
          roll(0, 2) > 0 ? lower + roll(0, 4) : Infinity,
        );
      });
      const optimum = bruteForce({ columns, rows });
      const solution = build({ columns, rows }).solve({ effort: trial % 2 === 0 ? "light" : "full" });
      if (optimum === Infinity) checkNoSolution(solution, "infeasible");
      else {
        checkOptimum(solution, optimum);
        checkHonest({ columns, rows }, solution, optimum);
      }
    }
  }),

  contractCase("closes the gap wholly unless told otherwise", (build) => {
    for (let seed = 1; seed <= 5; seed++) {
      const example = knapsack(seed);
      const optimum = bruteForce(example);
      const model = build(example);
      checkHonest(example, model.solve({ gap: 0.01 }), optimum);
      checkOptimum(model.solve(), optimum);
    }
  }),

  contractCase("rounds an integer column's bounds inwards", (build) => {
    checkOptimum(build({ columns: [integer(-1, 0, 7.5), integer(1, 1.2, 9)], rows: [] }).solve(), -5, [7, 2]);
    checkNoSolution(build({ columns: [integer(1, 0.2, 0.8)], rows: [] }).solve(), "infeasible");
  }),

  contractCase("tells an infeasible MIP from an unbounded one", (build) => {
    const odd = { columns: [integer(1, 0, 9), integer(1, 0, 9)], rows: [row(5, [2, 2], 5)] };
    checkNoSolution(build(odd).solve(), "infeasible");
    const open = { columns: [integer(-1), integer(0)], rows: [row(-Infinity, [1, -1], 1)] };
    checkNoSolution(build(open).solve(), "unbounded");
  }),

  contractCase("never passes on a wrong answer to a big-M model", (build) => {
    for (const bigM of [1e3, 1e5, 1e7, 1e9, 1e11]) {
      // Making the two units needs a set-up of 60, and buying them in costs 100.
      const example = {
        columns: [integer(1), integer(60, 0, 1), continuous(50)],
        rows: [row(-Infinity, [1, -bigM], 0), row(2, [1, 0, 1], Infinity)],
      };
      const solution = build(example).solve();
      checkHonest(example, solution, 62);
      check(bigM > 1e3 || solution.status === "optimal", "A small big-M model was not solved.");
    }
  }),

  contractCase("is not misled by a coefficient that is only rounding error", (build) => {
    const columns = [
      integer(16, 0, 4),
      integer(8, 0, 1),
      integer(0, 2, 4),
      integer(0, 0, 0),
      continuous(1, -Infinity),
      continuous(18, 0, 1),
      continuous(36, 0, 1),
    ];
    const rows = [
      row(-Infinity, [1, -4], 0),
      row(0, [1, 0, -1], 0),
      row(4, [0, 0, 1, 0, 0, 1, 1], 4),
      row(607, [0, 0, -36, 256, 1], Infinity),
      row(726, [0, 0, -3.55e-14, 256, 1], Infinity),
      row(1065, [0, 0, 180, 256, 1], Infinity),
      row(977, [0, 0, 90, 256, 1], Infinity),
      row(795, [0, 0, 180, 0, 1], Infinity),
    ];
    checkOptimum(build({ columns, rows }).solve(), 800, [3, 1, 3, 0, 726]);
  }),
];

/** With a constant so large that any solution is within a usual default gap of the best. */
function knapsack(seed: number): Example {
  const roll = dice(seed);
  const weights = Array.from({ length: 12 }, () => roll(20, 90));
  return {
    columns: [...weights.map((weight) => integer(-weight - roll(0, 9), 0, 1)), integer(1e6, 1, 1)],
    rows: [row(-Infinity, weights, 301)],
  };
}
