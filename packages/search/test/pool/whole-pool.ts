import { compile, createSecondStage, Evaluator, enumeratePatterns } from "@skive/core";
import { expect } from "vitest";

export function wholePool(problem, options = {}) {
  const instance = compile(problem);
  const { outlooks } = new Evaluator(problem);
  return {
    instance,
    patterns: instance.products.flatMap((target) => enumeratePatterns(instance, target)),
    secondStage: createSecondStage(problem, instance, { outlooks, ...options }),
  };
}

export const expectNear = (value, wanted) =>
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(1e-6 * Math.max(1, Math.abs(wanted)));
