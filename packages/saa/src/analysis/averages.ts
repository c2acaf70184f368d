import { type Analysis, evaluatePlan } from "@skive/core";
import type { Inquiry } from "./inquiry.js";
import { certainProblems, meanOutcome } from "./outcomes.js";

/** VSS = EEV − RP: plan for mean demand and yield, then price that plan on the real problem. */
export async function planOnAverages(inquiry: Inquiry): Promise<Pick<Analysis, "vss" | "averages">> {
  const { problem, plan } = inquiry;
  const naive = await inquiry.solveAfresh(certainProblems(problem)(meanOutcome(problem)));
  if (naive.objective === null) return { vss: null, averages: null };

  const { objective: expectedCost, products, faults } = evaluatePlan(problem, naive.runs);
  // A valid plan cannot beat the optimum, so only one that misses a service level can cost less.
  const floor = faults.length === 0 ? 0 : -Infinity;
  const vss = Math.max(floor, expectedCost - plan.objective);
  const ownGap = naive.objective - (naive.bound ?? 0);
  const exact = plan.status === "optimal" && naive.status === "optimal";
  return {
    vss,
    averages: {
      vss: {
        low: exact ? vss : Math.max(floor, vss - ownGap),
        high: exact ? vss : Math.max(vss, expectedCost - inquiry.costBound),
        exact,
      },
      expectedCost,
      made: products.map((product) => product.made),
      faults,
    },
  };
}
