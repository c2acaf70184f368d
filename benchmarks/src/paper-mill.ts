import { readFileSync } from "node:fs";
import { type Problem, parseProblem } from "@skive/core";

const EXAMPLE = new URL("../../examples/paper-mill.json", import.meta.url);

/** The paper's example, with its assumed demand multiplied. */
export function paperMill(demandFactor = 1): Problem {
  const mill = JSON.parse(readFileSync(EXAMPLE, "utf8"));
  for (const { demand } of mill.products) demand.mean *= demandFactor;
  return parseProblem(mill);
}
