import type { Executor, TwoPhaseSettings } from "@skive/saa";
import { createThreadExecutor } from "@skive/saa/node";
import { loadSolver } from "@skive/solver-adapters/highs";
import { type Benchmark, type Target, table } from "../measure.js";
import { paperMill } from "../paper-mill.js";
import { checkAgreement, fixedPool, type TimedRound, timedRound } from "./timed-round.js";

/** Fewer than the paper's 30, to keep the extensive form's time within reason. */
const REPLICATIONS = 10;

type Measure = (twoPhase: TwoPhaseSettings, threaded?: boolean) => Promise<TimedRound>;

export const benchmark: Benchmark = {
  summary:
    "The compact, warm-started SAA beside the paper's extensive form, on one pool and the same samples",
  async run(): Promise<Target[]> {
    const problem = paperMill();
    const solver = await loadSolver();
    const solverUrl = import.meta.resolve("@skive/solver-adapters/highs");
    const threads = createThreadExecutor({ solverUrl, threads: 2 });
    try {
      const patternGenerator = await fixedPool(problem, { solver, executor: threads });
      const measure: Measure = (twoPhase, threaded = true) => {
        const executor: Executor | undefined = threaded ? threads : undefined;
        return timedRound(problem, { solver, executor, patternGenerator, twoPhase });
      };
      console.log("One SAA round on paper-mill.json, whose demand, yield and production cost are assumed.");
      return [await compareForms(measure), await compareSampleSizes(measure)];
    } finally {
      await threads.close();
    }
  },
};

async function compareForms(measure: Measure): Promise<Target> {
  const row = table("Form", "Threads", "Samples solved", "Seconds", "Mean sample cost", "Proven gap");
  const show = async (settings: TwoPhaseSettings, threads: 1 | 2): Promise<TimedRound> => {
    const round = await measure({ replications: REPLICATIONS, ...settings }, threads === 2);
    const { replications, seconds, hitLimit, sampleCost, provenGap } = round;
    const time = hitLimit ? `stopped at ${seconds.toFixed(0)}` : seconds.toFixed(2);
    const figures = [time, sampleCost.toFixed(0), `${(100 * provenGap).toFixed(2)}%`];
    row(settings.form ?? "compact", threads, replications.length, ...figures);
    return round;
  };
  // The first run on each thread pays for compiling the solver.
  await measure({});
  await show({}, 2);
  await measure({}, false);
  const compact = await show({}, 1);
  // The compact form stops on counted work, so the extensive form is asked only for the gap that it proved.
  const extensive = await show({ form: "extensive", mipGap: compact.provenGap }, 1);
  checkAgreement(extensive, compact);
  const claim = "On one thread each, the compact form proves the same gap at least 10 times faster";
  if (extensive.hitLimit || compact.hitLimit)
    return { claim, measured: "no ratio, as a run was stopped at its limit", met: false };
  const ratio = extensive.seconds / compact.seconds;
  return { claim, measured: `${ratio.toFixed(0)} times`, met: ratio >= 10 };
}

async function compareSampleSizes(measure: Measure): Promise<Target> {
  const row = table("N, with M = 30", "Seconds", "Pool bound", "95% margin");
  const seconds: number[] = [];
  for (const sampleSize of [100, 1000, 10_000]) {
    const runs = [
      await measure({ sampleSize }),
      await measure({ sampleSize }),
      await measure({ sampleSize }),
    ];
    const [, { poolBound, seconds: median }] = runs.sort((a, b) => a.seconds - b.seconds);
    row(
      sampleSize,
      median.toFixed(2),
      poolBound.mean.toFixed(0),
      (poolBound.high - poolBound.mean).toFixed(0),
    );
    seconds.push(median);
  }
  const ratio = seconds[2] / seconds[0];
  const claim = "A hundred times the scenarios takes at most 1.5 times as long";
  return { claim, measured: `${ratio.toFixed(2)} times`, met: ratio <= 1.5 };
}
