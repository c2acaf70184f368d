import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { measureOf, readProblem } from "../src/index.js";
import { file } from "./reading.js";

const example = (name: string) =>
  file(readFileSync(new URL(`../../../examples/${name}`, import.meta.url)), name);

it.each([
  ["paper-mill.json", {}, "money", 50],
  ["pipes/offcuts.csv", { products: example("pipes/orders.csv") }, "material", 12],
  ["steel-yard/offcuts.csv", { products: example("steel-yard/orders.csv") }, "material", 10],
  [
    "tubes/stock.csv",
    {
      products: example("tubes/orders.csv"),
      overrides: { jointCost: "18", kerf: "4mm", shortageCost: "9000" },
    },
    "money",
    5,
  ],
  ["widths.txt", { overrides: { target: "1000" } }, "output", 18],
])("reads the example %s with nothing to notice", async (name, options, measure, items) => {
  const { problem, notices } = await readProblem(example(name), options);
  expect([measureOf(problem), problem.items.length, notices]).toEqual([measure, items, []]);
});
