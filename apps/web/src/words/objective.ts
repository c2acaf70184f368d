import type { Problem } from "@skive/core";
import { measureOf } from "@skive/io";

/** Undefined when the costs only rank plans, and their size would mean nothing to a reader. */
export function objectiveLabel(problem: Problem): string | undefined {
  return { money: withUnit("Expected cost", problem.currency), output: "Output", material: undefined }[
    measureOf(problem)
  ];
}

export function withUnit(label: string, unit: string | undefined): string {
  return unit ? `${label} (${unit})` : label;
}
