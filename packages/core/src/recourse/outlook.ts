import type { Product } from "../problem/problem.js";

/** What follows from making a whole number of units of one product, where good units G = onHand + yield × made. */
export interface Outlook {
  readonly expectedDemand: number;
  /** E[(G − D)⁺] */
  surplus(made: number): number;
  /** E[(D − G)⁺] */
  shortage(made: number): number;
  /** P(D ≤ G) */
  chanceOfMeetingDemand(made: number): number;
}

/** The paper's Q: the expected cost of surplus and shortage. */
export function recourseCost(
  { surplusCost = 0, shortageCost = 0 }: Product,
  outlook: Outlook,
  made: number,
): number {
  return (surplusCost && surplusCost * outlook.surplus(made)) + shortageCost * outlook.shortage(made);
}

/** Good units that miss demand by less than this meet it: 0.7 × 10 is 7, whatever a double says. */
export function roundingSlack(units: number): number {
  return 1e-9 + 1e-15 * Math.abs(units);
}

/** The outlook when one of several holds, each with its chance. */
export function mixOutlooks(parts: { chance: number; outlook: Outlook }[]): Outlook {
  if (parts.length === 1) return parts[0].outlook;
  const mix = (of: (outlook: Outlook) => number): number =>
    parts.reduce((sum, part) => sum + part.chance * of(part.outlook), 0);
  return {
    expectedDemand: mix((outlook) => outlook.expectedDemand),
    surplus: (made) => mix((outlook) => outlook.surplus(made)),
    shortage: (made) => mix((outlook) => outlook.shortage(made)),
    chanceOfMeetingDemand: (made) => mix((outlook) => outlook.chanceOfMeetingDemand(made)),
  };
}
