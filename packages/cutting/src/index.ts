import { fromMillionths, type Problem } from "@skive/core";
import { grainOf } from "./job/job.js";

/** The greatest common divisor of the problem's widths. Every segment of a plan is a multiple of it. */
export function resolutionOf(problem: Problem): number {
  return fromMillionths(grainOf(problem));
}
