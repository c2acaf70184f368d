import { LIMITS } from "./limits.js";

const SCALE = 10 ** LIMITS.decimalPlaces;

/** A width as a whole number of millionths, in which sums and comparisons are exact. */
export function toMillionths(width: number): number {
  return Math.round(width * SCALE);
}

export function fromMillionths(millionths: number): number {
  return millionths / SCALE;
}

export function isExactWidth(width: number): boolean {
  return fromMillionths(toMillionths(width)) === width;
}

export function greatestCommonDivisor(values: Iterable<number>): number {
  let divisor = 0;
  for (let value of values) {
    while (value > 0) [divisor, value] = [value, divisor % value];
  }
  return divisor;
}

/** The greatest number of which all the values are multiples, or 0 when they have more than six decimal places. */
export function valueStep(values: readonly number[]): number {
  const areExact = values.every((value) => isExactWidth(value) && Number.isSafeInteger(toMillionths(value)));
  return areExact ? fromMillionths(greatestCommonDivisor(values.map(toMillionths))) : 0;
}
