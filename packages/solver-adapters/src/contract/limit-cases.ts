import type { MipSolution } from "../mip-solver.js";
import { check, checkEqual, checkHonest, checkOptimum, contractCase, costOf } from "./contract-case.js";
import { continuous, dice, integer, marketSplit, row, WORKSHOP } from "./examples.js";

/** The optimum is −20 at (4, 0), and that of its relaxation is −21. */
const SMALL_MIP = { columns: [integer(-5), integer(-4)], rows: [row(0, [6, 4], 24), row(0, [1, 2], 6)] };

export const limitCases = [
  contractCase("takes infinite limits as none", (build) => {
    const none = { timeLimit: Infinity, nodeLimit: Infinity };
    checkOptimum(build(WORKSHOP).solve(none), -36);
    checkOptimum(build(SMALL_MIP).solve(none), -20);
    checkOptimum(build(SMALL_MIP).solve({ timeLimit: 1e9 }), -20);
  }),

  contractCase("times each solve alone, not all of a model's together", (build) => {
    const roll = dice(3);
    const columns = Array.from({ length: 60 }, () => continuous(-roll(1, 99)));
    const weights = (): number[] => columns.map(() => roll(1, 99));
    const model = build({ columns, rows: Array.from({ length: 40 }, () => row(-Infinity, weights(), 1000)) });
    const timeLimit = 0.05;
    for (let spent = 0; spent < 8 * timeLimit; ) {
      model.setCosts(
        [...columns.keys()],
        weights().map((weight) => -weight),
      );
      const began = performance.now();
      const { status } = model.solve({ timeLimit });
      const seconds = (performance.now() - began) / 1000;
      check(status === "optimal" || seconds > timeLimit / 2, `A solve gave up after only ${seconds} s.`);
      spent += seconds;
    }
  }),

  contractCase("stops a hard MIP at its time limit, with a true bound", (build, { capabilities }) => {
    const example = marketSplit(100);
    const solution = build(example).solve({ timeLimit: 0.3 });
    checkEqual("stoppedBy", solution.stoppedBy, "time-limit");
    checkHonest(example, solution, 100);
    check(
      !capabilities.mipBound || solution.status === "unknown" || solution.bound !== null,
      "There is no bound.",
    );
  }),

  contractCase("stops within a gap, and does not call that optimal", (build) => {
    const example = marketSplit(1000);
    const solution = build(example).solve({ gap: 0.5, timeLimit: 60 });
    checkEqual("status", solution.status, "feasible");
    checkEqual("stoppedBy", solution.stoppedBy, "gap");
    checkHonest(example, solution, 1000);
    check((solution.objective ?? Infinity) <= 2000, `${solution.objective} is not within the gap.`);
  }),

  contractCase("stops at a node limit if it has one, and repeats itself", (build, { capabilities }) => {
    const example = marketSplit();
    const solve = (): MipSolution =>
      build(example).solve({ nodeLimit: 20, effort: "light", timeLimit: capabilities.nodeLimit ? 60 : 0.1 });
    const solution = solve();
    checkEqual("stoppedBy", solution.stoppedBy, capabilities.nodeLimit ? "node-limit" : "time-limit");
    checkHonest(example, solution, 0);
    if (capabilities.nodeLimit)
      checkEqual("a second run's values", String(solve().values), String(solution.values));
  }),

  contractCase(
    "returns nothing worse than its start, even with no time and after a bound changes",
    (build) => {
      const { start, ...example } = marketSplit();
      const model = build(example);
      for (const timeLimit of [0, 0.05]) {
        model.setColumnBounds([start.length - 2], [0], [1e4 + timeLimit]);
        const solution = model.solve({ start, timeLimit });
        checkHonest(example, solution, 0);
        check(
          (solution.objective ?? Infinity) <= costOf(example, start),
          `It returned ${solution.objective}.`,
        );
      }
    },
  ),

  contractCase("passes over a start that is not feasible", (build) => {
    checkOptimum(build(SMALL_MIP).solve({ start: [9, 9] }), -20, [4, 0]);
  }),
];
