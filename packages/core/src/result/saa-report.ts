/**
 * The statistics of the two-phase method. Its bounds hold only for plans from its own pool of patterns.
 * With risk aversion, every cost in it is the mix of mean and CVaR.
 */
export interface SaaReport {
  /** M */
  replications: number;
  /** N */
  sampleSize: number;
  /** N′ */
  referenceSize: number;
  /** The level of every interval, such as 0.95. */
  confidence: number;
  generator: string;
  /** Patterns in the pool so far. */
  poolSize: number;
  /** Candidate patterns that the generator has tried so far. */
  evaluations: number;
  /** None for max output, which has nothing to sample. */
  rounds: SaaRound[];
}

/** One pass of the outer loop. */
export interface SaaRound {
  /** The first round ignores the stock. */
  relaxed: boolean;
  poolSize: number;
  /** The inner loop that led up to this round. */
  proprietyChecks: ProprietyCheck[];
  /** Fewer than M when the search was cut short. */
  replications: SaaReplication[];
  /** v̄ */
  poolBound: Estimate;
  /** The index of the replication with the least reference cost. */
  chosen: number;
  /** The chosen plan's exact expected cost less v̄. */
  poolGap: Estimate;
  /** U, in the order of the problem's products. */
  targets: number[];
  /** Since the search began. */
  seconds: number;
}

export interface ProprietyCheck {
  poolSize: number;
  /** Units of each product's target that the pool could not make. */
  lack: number[];
}

export interface SaaReplication {
  /** v_m: the dual bound of this sample's model. */
  sampleBound: number;
  /** The cost of its plan on its own sample. */
  sampleCost: number;
  /** ĝ_m */
  referenceCost: Estimate;
  /** ĝ_m − v̄ */
  gap: Estimate;
  /** The plan's exact expected cost. */
  expectedCost: number;
  /** Units of each product. */
  made: number[];
}

/** A sample mean, the variance of that mean, and its confidence interval. */
export interface Estimate {
  mean: number;
  variance: number;
  low: number;
  high: number;
}
