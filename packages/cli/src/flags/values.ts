import { InvalidArgumentError } from "commander";

type Parser<T> = (text: string) => T;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function numberFrom(least: number, most = Infinity): Parser<number> {
  return (text) => within(decimal(text), least, most, "a number");
}

export function wholeNumber(least: number, most = Infinity): Parser<number> {
  return (text) => {
    const value = decimal(text);
    return within(Number.isSafeInteger(value) ? value : NaN, least, most, "a whole number");
  };
}

/** "0.01" or "1%". */
export function fraction(text: string): number {
  const value = decimal(text.replace(/%$/, "")) / (text.endsWith("%") ? 100 : 1);
  if (value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError("Give a fraction from 0 to 1, or a percentage such as 5%.");
}

/** The flag that commander reads into this key: "timeLimit" is "--time-limit". */
export function flagFor(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function decimal(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text) : NaN;
}

function within(value: number, least: number, most: number, kind: string): number {
  if (Number.isFinite(value) && value >= least && value <= most) return value;
  const range =
    most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? ` of ${least} or more` : "";
  throw new InvalidArgumentError(`Give ${kind}${range}.`);
}
