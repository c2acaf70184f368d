import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Build, checkedSolve, type Measured, percent } from "../least-cost/checked-solve.js";
import { generatePlant } from "../least-cost/plants.js";
import { OWN_FOLDER, problemsIn } from "../least-cost/problems.js";
import { type Benchmark, type Target, table } from "../measure.js";

const LEAST_SPEED_UP = 5;
/** A gap this narrow is as good as any. */
const NEGLIGIBLE_GAP = 1e-4;
/** A plan that leaves much unmade is far dearer than this, over the bound. */
const WHOLE_PLAN_EXCESS = 0.1;
const LONG_LISTS = [
  { items: 10_000, products: 5 },
  { items: 10_000, products: 200 },
];

export const benchmark: Benchmark = {
  summary: "how long a least-cost search keeps its user waiting, beside the build in --baseline",
  async run({ baseline, folder = OWN_FOLDER, only }): Promise<Target[]> {
    if (!baseline) {
      console.log("\nGive --baseline: a checkout of another commit, after `npm run build`.");
      return [];
    }
    const other = await buildIn(baseline);
    const isWanted = (name: string): boolean => only?.test(name) ?? true;
    const targets: Target[] = [];

    const row = table("Problem", "Proven gap", "Baseline's", "Seconds", "Baseline's", "Ended by");
    for (const { name, problem } of problemsIn(folder).filter(({ name }) => isWanted(name))) {
      const [ours, theirs] = [await checkedSolve(problem, {}), await checkedSolve(problem, {}, other)];
      const [gaps, seconds] = [[ours.gap, theirs.gap].map(percent), [ours.seconds, theirs.seconds]];
      row(name, ...gaps, ...seconds.map((time) => time.toFixed(1)), ours.stoppedBy);
      const speedUp = theirs.seconds / ours.seconds;
      const isAsGood = (ours.gap ?? Infinity) <= Math.max(theirs.gap ?? Infinity, NEGLIGIBLE_GAP);
      targets.push({
        claim: `${name} ends by itself ${LEAST_SPEED_UP} times sooner, with no wider a gap`,
        measured: `${speedUp.toFixed(1)} times, and ${gaps.join(" against ")}`,
        met: ours.stoppedBy !== "time-limit" && speedUp >= LEAST_SPEED_UP && isAsGood,
      });
    }

    const longRow = table("Plant", "Seconds to a whole plan", "Baseline's", "Proven gap", "Baseline's");
    for (const size of LONG_LISTS) {
      const name = `generated-${size.items}x${size.products}`;
      if (!isWanted(name)) continue;
      const problem = generatePlant(size);
      const results = [await checkedSolve(problem, {}), await checkedSolve(problem, {}, other)];
      const [ours, theirs] = results.map((result) => secondsToWholePlan(result, results[0].bound ?? 0));
      longRow(name, ours.toFixed(1), theirs.toFixed(1), ...results.map(({ gap }) => percent(gap)));
      targets.push({
        claim: `${name} has a whole plan ${LEAST_SPEED_UP} times sooner`,
        measured: `${(theirs / ours).toFixed(1)} times`,
        met: theirs / ours >= LEAST_SPEED_UP,
      });
    }
    return targets;
  },
};

async function buildIn(checkout: string): Promise<Build> {
  const { resolve } = createRequire(join(checkout, "benchmarks", "package.json"));
  const urlOf = (name: string): string => pathToFileURL(resolve(name)).href;
  const { solveOnThreads } = await import(urlOf("@skive/saa/node"));
  return { solveOnThreads, solverUrl: urlOf("@skive/solver-adapters/highs") };
}

function secondsToWholePlan({ plans }: Measured, bound: number): number {
  return plans.find(({ cost }) => cost <= (1 + WHOLE_PLAN_EXCESS) * bound)?.seconds ?? Infinity;
}
