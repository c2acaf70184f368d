import { type Instance, type SaaRound, unitsMade } from "@skive/core";
import { difference, estimateOf, exactly, meanOf } from "../../statistics/estimates.js";
import type { Reference } from "./reference.js";
import type { Candidate } from "./replicate.js";

/** Steps 2 to 5 of the paper's SAA, for two or more candidates. */
export function summarise(
  instance: Instance,
  candidates: readonly Candidate[],
  reference: Reference,
): Pick<SaaRound, "replications" | "poolBound" | "chosen" | "poolGap"> {
  const bound = meanOf(candidates.map((candidate) => candidate.sampleBound));
  const replications = candidates.map(({ lots, ...costs }) => {
    const cost = reference.costOf(lots);
    const estimates = { referenceCost: estimateOf(cost), gap: estimateOf(difference(cost, bound)) };
    return { ...costs, ...estimates, made: unitsMade(instance, lots) };
  });
  const referenceCosts = replications.map(({ referenceCost }) => referenceCost.mean);
  const chosen = referenceCosts.indexOf(Math.min(...referenceCosts));
  // Being chosen biases the winner's reference cost low, so its gap uses its exact cost.
  const poolGap = estimateOf(difference(exactly(candidates[chosen].expectedCost), bound));
  return { replications, poolBound: estimateOf(bound), chosen, poolGap };
}
