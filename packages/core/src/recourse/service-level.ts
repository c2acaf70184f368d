import { leastPassing } from "../distributions/bisection.js";
import type { Outlook } from "./outlook.js";

/** More units than any plan makes, and still exact in a double. */
export const MOST_UNITS = 1e13;

export function meetsServiceLevel(chance: number, level: number): boolean {
  return chance >= level - 1e-9;
}

/** The fewest units that meet a service level, or Infinity when no number does. */
export function serviceMinimum(outlook: Outlook, level = 0): number {
  if (level === 0) return 0;
  const least = leastPassing(0, MOST_UNITS, (made) =>
    meetsServiceLevel(outlook.chanceOfMeetingDemand(made), level),
  );
  return least === MOST_UNITS ? Infinity : least;
}
