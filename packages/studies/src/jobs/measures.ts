import type { Result } from "@skive/core";
import type { TargetResult } from "@skive/saa";
import { z } from "zod";

const figure = z.number().nullable();

export const measuresSchema = z.strictObject({
  /** The plan's true expected cost, or its output. Null with no plan. */
  objective: figure,
  status: z.string(),
  stoppedBy: z.string(),
  /** Over all patterns, as is `gap`. */
  bound: figure,
  gap: figure,
  /** With cutting, those of the saw as well. */
  setups: figure,
  /** Expected units of demand not met. */
  shortage: figure,
  /** Of a risk-averse solve. */
  cvar: figure,
  /** This and the next five are of the two-phase method. */
  poolSize: figure,
  /** The paper's gap, as a fraction of the objective. It holds only for the pool, and sampling can make it negative. */
  poolGap: figure,
  /** The upper end of its confidence interval. */
  poolGapHigh: figure,
  /** Of the gap in money, as the paper gives it. */
  poolGapVariance: figure,
  rounds: figure,
  /** Of the swarms' fitness function. */
  evaluations: figure,
  /** The only measure that differs between two runs of a job. */
  seconds: figure,
});

/** What a study keeps of one solve. */
export type Measures = z.infer<typeof measuresSchema>;

export type Outcome = { measures: Measures } | { error: string };

export function measuresOfResult(result: Result): Measures {
  const { objective, status, stoppedBy, bound, gap, saa } = result;
  const round = saa?.rounds.at(-1);
  const share = (amount: number | undefined): number | null =>
    amount === undefined || !objective ? null : amount / objective;
  return {
    objective,
    status,
    stoppedBy,
    bound,
    gap,
    setups: result.setups.length + (result.cutting?.setups ?? 0),
    shortage:
      result.costs && result.products.reduce((sum, product) => sum + (product.expectedShortage ?? 0), 0),
    cvar: result.risk?.cvar ?? null,
    poolSize: saa?.poolSize ?? null,
    poolGap: share(round?.poolGap.mean),
    poolGapHigh: share(round?.poolGap.high),
    poolGapVariance: round?.poolGap.variance ?? null,
    rounds: saa?.rounds.length ?? null,
    evaluations: saa?.evaluations ?? null,
    seconds: result.seconds,
  };
}

export function measuresOfTargets(made: TargetResult): Measures {
  const { cost, lack, poolSize, evaluations, stoppedBy, seconds } = made;
  const shortage = lack.reduce((sum, units) => sum + units, 0);
  return {
    ...noMeasures(),
    objective: cost,
    status: "feasible",
    stoppedBy,
    shortage,
    poolSize,
    evaluations,
    seconds,
  };
}

/** The measures of a job that failed. */
export function noMeasures(): Measures {
  const blank = Object.fromEntries(Object.keys(measuresSchema.shape).map((name) => [name, null]));
  return measuresSchema.parse({ ...blank, status: "failed", stoppedBy: "fault" });
}
