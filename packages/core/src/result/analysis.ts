import type { Goal } from "../problem/problem.js";
import type { Result, Status } from "./result.js";

/** What the uncertainty costs, and what would change the plan. A part that was not reached is null or empty. */
export interface Analysis {
  version: 1;
  goal: Goal;
  /** "time-limit" says that the clock cut some solve short, so the intervals are wider than they need be. */
  stoppedBy: "finished" | "time-limit" | "interrupt" | "fault" | "running";
  /** The extra expected cost of planning on averages. 0 for max output. */
  vss: number | null;
  /** What knowing demand and yield beforehand would save. 0 for max output. */
  evpi: number | null;
  averages: PlanOnAverages | null;
  foresight: Foresight | null;
  /** Of the best plan's total cost. */
  spread: CostSpread | null;
  /** The items worth buying more of, best first. Null until they have been tried. */
  purchases: Purchase[] | null;
  /** The LP's estimate of what one more piece would gain, beyond its cost. Highest first, and only those above 0. */
  stockPrices: { item: string; gain: number }[];
  /** The best plan under each limit on set-ups, rising, and last the best plan of all. */
  setups: TradeOff[];
  /** The same for a limit on the pieces in a unit, which trades trim against joints. */
  joints: TradeOff[];
  /** The best plan, which everything else is measured against. */
  plan: Result;
  seconds: number;
}

/** Where a true value lies, given every gap that was left open and any sampling error. */
export interface Interval {
  low: number;
  high: number;
  /** Nothing was sampled and every solve behind it is proven optimal. */
  exact: boolean;
}

export interface PlanOnAverages {
  vss: Interval;
  /** The true expected cost of the plan that is best for mean demand and yield (EEV). */
  expectedCost: number;
  /** Units of each product, in the problem's order. */
  made: number[];
  /** The service levels that it misses, in words. With any, `vss` can be negative. */
  faults: string[];
}

export interface Foresight {
  evpi: Interval;
  /** The expected cost of planning each outcome on its own (wait and see). */
  expectedCost: number;
  /** How many outcomes were planned. */
  outcomes: number;
  /** The interval's level, such as 0.95, when the outcomes are a sample. Null when they are all there are. */
  confidence: number | null;
}

/** The distribution of a plan's total cost. */
export interface CostSpread {
  /** The plan's exact expected cost. */
  mean: number;
  sd: number;
  /** The least cost that is not passed with a chance of `level`. */
  quantiles: { level: number; cost: number }[];
  /** That of `cvar`. */
  level: number;
  /** The mean cost of the worst 1 − level of outcomes. */
  cvar: number;
  /** A histogram from the least cost to the greatest. */
  bins: { from: number; to: number; chance: number }[];
  outcomes: number;
  /** The outcomes are the problem's own scenario table, and not a sample. */
  exact: boolean;
}

export interface Purchase {
  item: string;
  /** How many more the better plan uses. */
  pieces: number;
  /** The fall in expected cost with those pieces at the item's own cost, or the rise in output. */
  gain: number;
  /** The part of `gain` that no better plan from the present stock could take away. */
  provenGain: number;
  /** The price of a piece at which buying them breaks even. Null for max output. */
  price: number | null;
}

export interface TradeOff {
  /** The `maxSetups`, or the `maxPieces` of each product that can be made within it. Null for the problem as it stands. */
  limit: number | null;
  status: Status;
  /** Null when there is no plan under this limit. */
  objective: number | null;
  bound: number | null;
  setups: number;
  units: number;
  /** Over all units, as is `trim`. */
  joints: number;
  trim: number;
}
