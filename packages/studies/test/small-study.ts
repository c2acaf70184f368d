// Threads load compiled files, so these tests run the built package.
import { studyFromFile } from "@skive/studies";

export const SMALL_PROBLEM = {
  version: 1,
  name: "Small",
  items: [
    { id: "a", width: 7, available: 30, cost: 7 },
    { id: "b", width: 5, available: 30, cost: 4 },
    { id: "c", width: 3, available: 30, cost: 3 },
  ],
  products: [{ id: "P", width: 16, demand: { type: "poisson", mean: 12 }, surplusCost: 5, shortageCost: 60 }],
  costs: { setup: 10 },
};

/** Six jobs: two methods, three seeds. */
export function smallStudy() {
  return studyFromFile({
    problems: [SMALL_PROBLEM],
    options: { twoPhase: { replications: 2, sampleSize: 5, iterations: 3 } },
    grid: { method: ["two-phase", "column-generation"] },
    seeds: [3, 1, 2],
  });
}

export const untimed = (rows) => rows.map((row) => ({ ...row, seconds: 0 }));
