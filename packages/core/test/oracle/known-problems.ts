import { readFileSync } from "node:fs";

/** The paper's widths, stock and costs. Its demand, yield and production cost are assumed. */
export function paperMill(demandScale = 1) {
  const problem = JSON.parse(
    readFileSync(new URL("../../../../examples/paper-mill.json", import.meta.url), "utf8"),
  );
  for (const { demand } of problem.products) demand.mean *= demandScale;
  return problem;
}

/** One product from one item. A unit costs 2, so the critical ratio is (17 − 2) / (17 + 3) = 0.75. */
export function newsvendor(demand) {
  return {
    version: 1,
    items: [{ id: "half", width: 5, cost: 1 }],
    products: [{ id: "whole", width: 10, demand, surplusCost: 3, shortageCost: 17 }],
  };
}

/** The lines of a file of problems with known optima. */
export function knownOptima(name) {
  const text = readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
