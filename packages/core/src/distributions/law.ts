/** A random variable V, ready for computing with. */
export interface Law {
  readonly mean: number;
  /** P(V ≤ t) */
  cdf(t: number): number;
  /** E[(t − V)⁺] */
  shortfall(t: number): number;
  /** P(V > t). Far into the upper tail, 1 − cdf(t) would be all rounding error. */
  above(t: number): number;
  /** E[(V − t)⁺], kept apart from `shortfall` for the same reason. */
  excess(t: number): number;
  /** The least t with cdf(t) ≥ p. */
  quantile(p: number): number;
  /** For a discrete law: its values, rising, and their probabilities. */
  readonly atoms?: Atoms;
  /** For a continuous law: points where its density has a corner, or bends too sharply to integrate across. */
  readonly corners?: readonly number[];
}

export interface Atoms {
  readonly values: Float64Array;
  readonly weights: Float64Array;
}

/** A continuous law with what lies outside [0, most] moved to the nearer end. */
export function clip(law: Law, most: number): Law {
  const below = law.shortfall(0);
  const shortfallAtMost = most === Infinity ? 0 : law.shortfall(most) - below;
  const beyond = most === Infinity ? 0 : law.excess(most);
  const mean = most === Infinity ? law.mean + below : most - shortfallAtMost;
  return {
    mean,
    cdf: (t) => (t < 0 ? 0 : t >= most ? 1 : law.cdf(t)),
    shortfall: (t) => (t <= 0 ? 0 : t >= most ? shortfallAtMost + t - most : law.shortfall(t) - below),
    above: (t) => (t < 0 ? 1 : t >= most ? 0 : law.above(t)),
    excess: (t) => (t <= 0 ? mean - t : t >= most ? 0 : law.excess(t) - beyond),
    quantile: (p) => Math.min(most, Math.max(0, law.quantile(p))),
    corners: law.corners?.filter((corner) => corner > 0 && corner < most),
  };
}
