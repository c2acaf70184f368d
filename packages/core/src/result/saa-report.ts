/** The statistics of the two-phase method. Its bounds hold only for plans from its own pool of patterns. */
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
  rounds: SaaRound[];
}

/** One pass of the outer loop. */
export interface SaaRound {
  /** The first round ignores the stock. */
  relaxed: boolean;
  poolSize: number;
  /** The inner loop that led up to this round. */
  proprietyChecks: ProprietyCheck[];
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
