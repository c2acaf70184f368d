import {
  createSampler,
  outcomeCosts,
  type Problem,
  type Result,
  randomStream,
  SAMPLING_SCHEMES,
  type SamplingName,
} from "@skive/core";
import { solve } from "@skive/saa";
import { loadSolver } from "@skive/solver-adapters/highs";
import { paperStudy } from "@skive/studies";
import { type Benchmark, type Target, table } from "../measure.js";

const SCHEMES = Object.keys(SAMPLING_SCHEMES) as SamplingName[];
const SIZES = [20, 100];
const SAMPLES = 4000;
const REPLICATIONS = 100;

export const benchmark: Benchmark = {
  summary: "the variance of Latin hypercube and antithetic sampling, against plain Monte Carlo",
  async run(): Promise<Target[]> {
    const solver = await loadSolver();
    const { problem } = paperStudy("sample-size").trials[0].job;
    const plan = await solve(problem, { solver, gap: 0.003 });
    console.log(problem.name);
    const row = table("Estimate", "N", ...SCHEMES.map((scheme) => `${scheme}: sd (variance ratio)`));
    const compare = (estimate: string, size: number, variances: number[]): number => {
      const cells = variances.map(
        (value) => `${Math.sqrt(value).toFixed(0)} (${(value / variances[0]).toFixed(3)})`,
      );
      row(estimate, size, ...cells);
      return variances[SCHEMES.indexOf("latin-hypercube")] / variances[0];
    };

    const ratios = SIZES.map((size) =>
      compare(
        "cost of a fixed plan",
        size,
        SCHEMES.map((scheme) => varianceOfMeanCost(problem, plan, scheme, size)),
      ),
    );
    const optima: number[] = [];
    for (const sampling of SCHEMES) {
      const twoPhase = { sampling, replications: REPLICATIONS, sampleSize: 100 };
      const { saa } = await solve(problem, { solver, method: "two-phase", timeLimit: Infinity, twoPhase });
      optima.push((saa?.rounds.at(-1)?.poolBound.variance ?? NaN) * REPLICATIONS);
    }
    ratios.push(compare("SAA's bound for one sample", 100, optima));

    const worst = Math.max(...ratios);
    return [
      {
        claim: "Latin hypercube has less variance than Monte Carlo",
        measured: `at most ${worst.toFixed(3)} of it`,
        met: worst < 1,
      },
    ];
  },
};

/** About the exact expected cost. Throws if the scheme is biased. */
function varianceOfMeanCost(problem: Problem, plan: Result, scheme: SamplingName, size: number): number {
  const draw = createSampler(problem);
  const made = plan.products.map((product) => product.made);
  const exact = (plan.costs?.surplus ?? 0) + (plan.costs?.shortage ?? 0);
  const errors = Array.from({ length: SAMPLES }, (_, n) => {
    const sample = draw(size, randomStream(1, scheme, size, n), SAMPLING_SCHEMES[scheme]);
    return outcomeCosts(problem, sample, made).reduce((sum, cost) => sum + cost) / size - exact;
  });
  const bias = errors.reduce((sum, error) => sum + error) / SAMPLES;
  const variance = errors.reduce((sum, error) => sum + error ** 2, 0) / SAMPLES;
  if (Math.abs(bias) > 4 * Math.sqrt(variance / SAMPLES)) throw new Error(`${scheme} is biased by ${bias}.`);
  return variance;
}
