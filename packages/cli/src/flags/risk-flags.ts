import { type Command, InvalidArgumentError } from "commander";
import { fraction } from "./values.js";

const USUAL = { level: 0.95, weight: 0.5 };

export interface RiskFlags {
  cvar?: number;
  riskWeight?: number;
}

export function addRiskFlags(command: Command): Command {
  return command
    .optionsGroup("Risk:")
    .option(
      "--cvar <level>",
      `weigh the mean cost of the worst 1 − level of outcomes (${USUAL.level} if left out)`,
      level,
    )
    .option(
      "--risk-weight <w>",
      `minimise (1 − w) × expected cost + w × CVaR (${USUAL.weight} if only --cvar is given)`,
      fraction,
    )
    .optionsGroup("Options:");
}

/** Either flag asks for a risk-averse plan. */
export function riskOf({ cvar, riskWeight }: RiskFlags): { level: number; weight: number } | undefined {
  if (cvar === undefined && riskWeight === undefined) return undefined;
  return { level: cvar ?? USUAL.level, weight: riskWeight ?? USUAL.weight };
}

export function level(text: string): number {
  const value = fraction(text);
  if (value === 1) throw new InvalidArgumentError("Give a level below 1, such as 0.95.");
  return value;
}
