import { type Analysis, createSampler, type Foresight, randomStream, studentMultiplier } from "@skive/core";
import { CONFIDENCE, meanOf } from "../statistics/estimates.js";
import { costProxy, proxyMeans } from "./cost-proxy.js";
import type { Inquiry } from "./inquiry.js";
import { allOutcomes, certainProblems, type Outcome, outcomesOf, type WeightedOutcome } from "./outcomes.js";

/** More outcomes are planned when the problem's own plan was proven, as theirs will then be quick. */
const MOST_LISTED = { proven: 500, open: 60 };
const MOST_SAMPLED = { proven: 200, open: 24 };
/** Small, because with little time a few good plans tell more than many poor ones. */
const BATCH_SIZE = 8;
/** A sampled outcome is planned to within this share of the plan's expected surplus and shortage cost. */
const SAMPLED_PRECISION = 0.015;

/** The least cost of one outcome, or its expectation, lies between these. */
interface Bracket {
  bound: number;
  cost: number;
  proven: boolean;
}

interface WaitAndSee extends Bracket, Pick<Foresight, "outcomes" | "confidence"> {
  /** `cost`, plus any sampling error. `bound` already has its own taken off. */
  most: number;
}

/** EVPI = RP − WS, where WS is the expected cost of planning each outcome on its own. */
export async function valueOfForesight(inquiry: Inquiry): Promise<Pick<Analysis, "evpi" | "foresight">> {
  const { problem, plan } = inquiry;
  const effort = plan.status === "optimal" ? "proven" : "open";
  const listed = allOutcomes(problem, MOST_LISTED[effort]);
  const { bound, cost, most, proven, ...extent } = await (listed
    ? overAll(inquiry, listed)
    : overSample(inquiry, MOST_SAMPLED[effort]));

  const evpi = Math.max(0, plan.objective - cost);
  const exact = proven && plan.status === "optimal";
  const low = exact ? evpi : Math.max(0, inquiry.costBound - most);
  const high = exact ? evpi : Math.max(evpi, plan.objective - bound);
  return { evpi, foresight: { evpi: { low, high, exact }, expectedCost: cost, ...extent } };
}

async function overAll(inquiry: Inquiry, outcomes: WeightedOutcome[]): Promise<WaitAndSee> {
  const brackets = await planEach(inquiry, outcomes);
  const expected = (side: "bound" | "cost"): number =>
    brackets.reduce((sum, bracket, s) => sum + outcomes[s].chance * bracket[side], 0);
  return {
    bound: expected("bound"),
    cost: expected("cost"),
    most: expected("cost"),
    proven: brackets.every((bracket) => bracket.proven),
    outcomes: outcomes.length,
    confidence: null,
  };
}

async function overSample(inquiry: Inquiry, most: number): Promise<WaitAndSee> {
  const { problem, plan, options } = inquiry;
  const proxy = costProxy(problem, plan);
  const base = meanOf(proxyMeans(problem, proxy, options.seed));
  const outcomes = outcomesOf(createSampler(problem)(most, randomStream(options.seed, "foresight")));
  const atStake = (plan.costs?.surplus ?? 0) + (plan.costs?.shortage ?? 0);
  const gapEnough = plan.status === "optimal" ? 0 : (SAMPLED_PRECISION * atStake) / plan.objective;
  const brackets: Bracket[] = [];
  while (brackets.length < most) {
    const before = inquiry.secondsLeft;
    const batch = outcomes.slice(brackets.length, brackets.length + BATCH_SIZE);
    brackets.push(...(await planEach(inquiry, batch, gapEnough)));
    if (brackets.length === most || !(inquiry.secondsLeft < 2 * (before - inquiry.secondsLeft))) continue;
    inquiry.cutShort = true;
    break;
  }

  const estimate = (side: "bound" | "cost"): { mean: number; margin: number } => {
    const missed = meanOf(brackets.map((bracket, s) => bracket[side] - proxy(outcomes[s])));
    const margin =
      Math.sqrt(missed.variance + base.variance) * studentMultiplier(CONFIDENCE, brackets.length - 1);
    return { mean: base.mean + missed.mean, margin };
  };
  const [bound, cost] = [estimate("bound"), estimate("cost")];
  return {
    bound: bound.mean - bound.margin,
    cost: cost.mean,
    most: cost.mean + cost.margin,
    proven: false,
    outcomes: brackets.length,
    confidence: CONFIDENCE,
  };
}

async function planEach(inquiry: Inquiry, outcomes: Outcome[], gapEnough?: number): Promise<Bracket[]> {
  const results = await inquiry.solveAll(outcomes.map(certainProblems(inquiry.problem)), gapEnough);
  // The real plan is allowed in every outcome, so each result has a plan.
  return results.map(({ objective, bound, status }) => ({
    cost: objective as number,
    bound: bound ?? 0,
    proven: status === "optimal",
  }));
}
