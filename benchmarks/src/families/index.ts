import { loadSolver } from "@skive/solver-adapters/highs";
import { casesIn, matching } from "../max-output/cases.js";
import { checkedSolve, type Solved } from "../max-output/checked-solve.js";
import { type Benchmark, type Target, table } from "../measure.js";

const TIME_LIMIT = 45;
/** Added to each record, for reading the problem and checking the plan. */
const ALLOWANCE_SECONDS = 0.01;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const benchmark: Benchmark = {
  summary: "the public max-output families in --folder, on one thread, beside their published records",
  async run({ folder, only }): Promise<Target[]> {
    if (!folder) {
      console.log("\nGive --folder: a folder of .jsonl families, as benchmarks/README.md describes.");
      return [];
    }
    const solver = await loadSolver();
    const cases = matching(casesIn(folder), only);
    const row = table("family", "proven", "total seconds", "worst seconds", "record seconds");
    const targets: Target[] = [];
    const notes: string[] = [];
    for (const family of new Set(cases.map((instance) => instance.family))) {
      const members = cases.filter((instance) => instance.family === family);
      const solved: Solved[] = [];
      for (const instance of members) {
        const result = await checkedSolve(instance, { solver, timeLimit: TIME_LIMIT });
        if (result.units > (instance.optimum ?? Infinity))
          notes.push(
            `${instance.name}: a checked plan makes ${result.units}, more than the published ${instance.optimum}.`,
          );
        solved.push(result);
      }
      const proven = solved.filter((result) => result.isProven).length;
      const seconds = solved.map((result) => result.seconds);
      const record = sum(members.map((instance) => instance.recordSeconds ?? Infinity));
      const allowed = record + ALLOWANCE_SECONDS * members.length;
      const count = `${proven} of ${members.length}`;
      row(family, count, sum(seconds).toFixed(2), Math.max(...seconds).toFixed(2), record.toFixed(2));
      targets.push({
        claim: `${family} is proven within its record`,
        measured: `${count}, in ${sum(seconds).toFixed(2)} s of ${allowed.toFixed(2)}`,
        met: proven === members.length && sum(seconds) <= allowed,
      });
    }
    if (notes.length > 0) console.log(`\n${notes.join("\n")}`);
    return targets;
  },
};
